// A mean-variance portfolio, with a least holding for each fund that is bought at all.
// It reads savings.json, which is generated, by ExampleData.java.

/// The steadiest mix of funds that earns a target on average.
model MeanVariance;

set Funds;
/// The least mean return, in percent.
param target default 5;
/// A holding below this share is not worth its fees.
param leastShare in 0..1 default 0.15;
/// A year's return, in percent.
random growth[Funds];

/// The part of the savings that goes into a fund.
var share[Funds] >= 0;
var held[Funds]: binary;

let gain = sum(f in Funds) growth[f] * share[f];

minimize risk: variance(gain);
constraint allPlaced: sum(f in Funds) share[f] == 1;
constraint earns: expect(gain) >= target;
constraint holding[f in Funds]: {
    held[f] == 0 => share[f] <= 0;
    held[f] == 1 => share[f] >= leastShare
};
