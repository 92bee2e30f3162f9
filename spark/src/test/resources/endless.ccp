// Its proof is far out of reach, so a solve ends only when it is stopped.
model Endless;
param risk default 0.2;
set Items = 1..40;
set Limits = 1..10;
random size;
random weight[Limits, Items] ~ uniform(0, 1);
var take[Items] in 0..1;
maximize worth: sum(i in Items) (1 + i / 40) * take[i];
chance fits: prob { forall(r in Limits) sum(i in Items) weight[r, i] * take[i] <= size } >= 1 - risk;
