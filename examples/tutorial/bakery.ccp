// The tables beside this file are generated, by ExampleData.java.
set Breads;
param cost[Breads] >= 0;
param risk in 0..1 default 0.1;
random orders[Breads] >= 0;

var bake[Breads]: int >= 0;

minimize dailyCost: sum(b in Breads) cost[b] * bake[b];
chance served: prob { forall(b in Breads) bake[b] >= orders[b] } >= 1 - risk;
