// The fewest loaves that meet the orders on three days out of four.
random orders;
var bake: int >= 0;

minimize loaves: bake;
chance served: prob { bake >= orders } >= 0.75;
