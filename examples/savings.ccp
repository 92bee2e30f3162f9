// A portfolio under value-at-risk.
// The data in savings.json is generated, by ExampleData.java.

/// The mix of funds with the best mean return among those that seldom lose much.
model Savings;

set Funds;
/// The share of the years in which the loss must stay within `tolerated`.
param level in 0..1 default 0.95;
/// The loss that the saver can live with, in percent.
param tolerated default 3;
/// The most that may go into one fund.
param largestShare in 0..1 default 0.5;
/// A year's return, in percent.
random growth[Funds];

/// The part of the savings that goes into a fund.
var share[Funds] in 0..largestShare;

let gain = sum(f in Funds) growth[f] * share[f];

maximize meanReturn: expect(gain);
constraint allPlaced: sum(f in Funds) share[f] == 1;
constraint usualLoss: value_at_risk(level, -gain) <= tolerated;
/// Value-at-risk is blind to how bad the remaining years are, so their mean has a limit too.
constraint badYears: cvar(level, -gain) <= 2 * tolerated;
