// A water board chooses which mains to lay before it knows how much each town will draw.
// The data in network-design.json is generated, by ExampleData.java.

/// The cheapest set of mains that can supply all towns at once, except with probability `risk`.
model NetworkDesign;

set Places;
/// The mains that could be laid, each in the direction of its flow.
set Mains in (Places, Places);
param price[Mains] >= 0;
/// The megalitres that a main carries in a day.
param capacity[Mains] >= 0;
/// The megalitres that a place's wells give in a day.
param wells[Places] >= 0 default 0;
/// The accepted probability of a day on which some town runs short.
param risk in 0..1 default 0.1;
/// The megalitres that a place draws on one day.
random draw[Places] >= 0;

/// Whether to lay a main.
var lay[Mains]: binary;
/// The day's flow, chosen once the draws are known.
recourse flow[Mains] >= 0;

let gain[p in Places] = sum((a, b) in Mains where b == p) flow[a, b] - sum((a, b) in Mains where a == p) flow[a, b];

minimize outlay: sum((a, b) in Mains) price[a, b] * lay[a, b];
constraint laid[(a, b) in Mains]: flow[a, b] <= capacity[a, b] * lay[a, b];
chance supplied: prob { forall(p in Places) wells[p] + gain[p] >= draw[p] } >= 1 - risk;
