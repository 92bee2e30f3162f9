// The launcher solves this after a build, to record the classes that a run loads.
set Items = 1..3;
set Sites;
param price[Items] >= 0 default 2;
param risk in 0..1 default 0.4;
random demand;
random size[Items];
var take[Items]: binary;
var stock[Sites] in 0..50;
let total = sum(s in Sites) stock[s];
maximize profit: sum(i in Items) i * price[i] * take[i] - total - expect(demand);
constraint spread[s in Sites where s != "north"]: stock[s] <= total / 2;
chance served: prob { total >= demand } >= 1 - risk;
chance fits: prob { forall(s in Sites) sum(i in Items) size[i] * take[i] <= 5 + stock[s] } >= 1 - risk;
