// A budget allocation over several criteria, whose weights are not agreed.
// The data in flood-budget.json is generated, by ExampleData.java.

/// How to share a budget for flood defences between districts, so that bad years are mild by any councillor's weights.
model FloodBudget;

set Districts;
set Harms = {"homes", "roads", "crops"};
param budget >= 0;
/// What it costs to defend a district fully.
param fullCost[Districts] >= 0;
/// A year's harm without defences, in points.
random harm[Harms, Districts] >= 0;

/// The part of a district's defences that is built. It prevents that part of the harm.
var built[Districts] in 0..1;

/// The council agrees only that homes count most, and that each harm counts.
weights importance[Harms] {
    importance["homes"] >= importance["roads"];
    importance["homes"] >= importance["crops"];
    forall(h in Harms) importance[h] >= 0.1
}

let left[h in Harms] = sum(d in Districts) harm[h, d] * (1 - built[d]);
let evenPart = min(1, budget / sum(d in Districts) fullCost[d]);
let leftIfEven[h in Harms] = sum(d in Districts) harm[h, d] * (1 - evenPart);

/// The mean harm of the worst year in ten, by the weights that make it greatest.
minimize badYears: worst(importance) cvar(0.9, sum(h in Harms) importance[h] * left[h]);
constraint affordable: sum(d in Districts) fullCost[d] * built[d] <= budget;
/// In the worse half of the years, nobody would prefer to build the same part everywhere.
constraint beatsEvenShares: forall(importance)
    cvar(0.5, sum(h in Harms) importance[h] * left[h]) <= cvar(0.5, sum(h in Harms) importance[h] * leftIfEven[h]);
