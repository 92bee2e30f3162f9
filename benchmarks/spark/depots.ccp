// Four depots serve eight towns. All numbers are made up; the demands are drawn unless a table gives them.
model Depots;

set Depots = 1..4;
set Towns = 1..8;
param risk default 0.05;
random demand[t in Towns] ~ uniform(10, 40 + 5 * t);

var stock[Depots] in 0..1000;
recourse sent[Depots, Towns] >= 0;

minimize cost: sum(d in Depots) (5 * stock[d] + expect(sum(t in Towns) (1 + abs(2 * d - t)) * sent[d, t]));
constraint held[d in Depots]: sum(t in Towns) sent[d, t] <= stock[d];
chance served: prob { forall(t in Towns) sum(d in Depots) sent[d, t] >= demand[t] } >= 1 - risk
    otherwise { forall(t in Towns) sum(d in Depots) sent[d, t] >= 0.5 * demand[t] };
