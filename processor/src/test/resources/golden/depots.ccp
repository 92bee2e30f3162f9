/// Which depots to open, and what to send along each road.
model Depots;

set Towns;
set Sites in Towns;
set Roads in (Towns, Towns);
set Shifts = {"day", "night"};
param days: int >= 1;
set Days = 1..days;
param capital: Towns;
param nearest[Towns]: Towns default capital;
param busiest: Days default 1;
/// Kilometres; a `toll` counts as distance.
param length[Roads] >= 0;
param limit[(i, j) in Roads] >= 0 default if i == capital then 2 * length[i, j] else 100;
param paved[Roads]: binary default 1;
param rent[Sites, Shifts] default 10;
random orders[Towns, Days] >= 0;
random lateDay: Days default 1;

var open[Sites]: binary;
var send[r in Roads, Days] in 0..limit[r];
var vans: int >= 0;

let rush[t in Towns] = max(d in Days) orders[t, d];
let longest = max(r in Roads) length[r];
let share[r in Roads] = length[r] / longest;
let arrives[t in Towns, d in Days] = sum((i, j) in Roads where j == t and paved[i, j] == 1) send[i, j, d];

minimize cost: sum(s in Sites, h in Shifts) rent[s, h] * open[s]
    + sum(r in Roads, d in Days) share[r] * send[r, d] + vans + expect(sqrt(rush[nearest[capital]]));
constraint fromOpenSites[(i, j) in Roads, d in Days where i in Sites]: send[i, j, d] <= limit[i, j] * open[i];
constraint steady[r in Roads, d in Days where d > 1]: -5 <= send[r, d] - send[r, d - 1] <= 5;
constraint fleet: 4 * vans >= sum(r in Roads) send[r, busiest];
chance served[t in Towns where not (t in Sites)]: prob { forall(d in Days) arrives[t, d] >= orders[t, d] } >= 0.5;
