/// A campus buys power in blocks of hours. Which are the cheapest that cover the whole of 95% of its days?
model PowerBlocks;

set Hours = 1..24;
set Starts = 1..21;

/// The price of one kW for one hour: around the clock, and in a block of four hours.
param basePrice default 0.09;
param blockPrice default 0.13;
param risk in 0..1 default 0.05;

/// One day of the meter, in kW.
random load[Hours] >= 0;

var base >= 0;
var block[Starts] >= 0;

let supply[h in Hours] = base + sum(s in Starts where s <= h and h < s + 4) block[s];

minimize dailyCost: 24 * basePrice * base + sum(s in Starts) 4 * blockPrice * block[s];
chance covered: prob { forall(h in Hours) supply[h] >= load[h] } >= 1 - risk;
