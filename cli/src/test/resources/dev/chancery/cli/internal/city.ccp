/// What to buy for each hour, so that the city's `load` is met. <b>Text</b> stays text.
model CityPower;
set Hours = 1..24;
set Sources = {"offshore wind", "gas", "AnImportContractWithAVeryLongNameThatHasNoSpacesAnywhereInIt"};
set Months = {"2025-01-31", "2025-02-28", "2025-03-31", "2025-04-30", "2025-05-31", "2025-06-30", "2025-07-31", "2025-08-31"};
/// The accepted probability of a shortfall in one hour.
param risk default 0.05;
random load[h in Hours] ~ normal(4e8 + 3e7 * (12 - abs(h - 13)), 4e7);
random peak ~ normal(123456789, 500);
/// Watt hours to contract.
var buy[Sources, Hours] in 0..3.5e8;
var reserve[Hours] >= 0;
var service[Months] >= 123456789012;
var spread[Sources, Sources, 1..2] in -2..-1;
var backup >= 0;
/// Whether the old plant stays open.
var keepOpen: binary;
let total = sum(s in Sources, h in Hours) buy[s, h];
let spare[h in Hours] = sum(s in Sources) buy[s, h] - load[h];
let unused = sum(h in Hours) spare[h];
let tail = cvar(0.9, -unused);
/// Cents for one day.
minimize dailyCost: 0.01 * (total + sum(h in Hours) reserve[h] + backup) + 1e-6 * sum(m in Months) service[m] + 1e4 * keepOpen;
constraint gas[h in Hours]: buy["gas", h] <= 3e8 * keepOpen;
constraint held[h in Hours]: reserve[h] >= 0.1 * sum(s in Sources) buy[s, h];
/// The load is met in that hour.
chance covered[h in Hours]: prob { spare[h] >= 0 } >= 1 - risk;
chance backedUp: prob { backup >= peak } >= 0.9;
