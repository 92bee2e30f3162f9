// An island chooses how much to build of each source of power, for weather and load that vary.
// The data in energy.json is generated, by ExampleData.java.

/// The cheapest mix of plants that covers the load in each season, except with probability `risk`.
model EnergySupply;

set Sources;
set Seasons = {"summer", "winter"};
/// The yearly cost of one megawatt, in thousands.
param cost[Sources] >= 0;
/// The most megawatts that there is room for.
param room[Sources] >= 0;
/// Tonnes of CO2 a year from one megawatt.
param emissions[Sources] >= 0 default 0;
/// The most tonnes of CO2 allowed in a year.
param emissionCap >= 0;
/// The accepted probability of a shortfall, in each season on its own.
param risk in 0..1 default 0.05;
/// The share of its capacity that a source delivers at the peak.
random availability[Seasons, Sources] in 0..1;
/// The peak load, in megawatts.
random load[Seasons] >= 0;

/// Megawatts to build.
var build[s in Sources] in 0..room[s];

minimize yearlyCost: sum(s in Sources) cost[s] * build[s];
constraint clean: sum(s in Sources) emissions[s] * build[s] <= emissionCap;
/// One event for each season: a scenario may fail in winter and still count in summer.
chance covered[q in Seasons]: prob { sum(s in Sources) availability[q, s] * build[s] >= load[q] } >= 1 - risk;
