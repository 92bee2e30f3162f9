// A blend under normal contents, solved without sampling.
// The data in feed-blend.json is generated, by ExampleData.java.

/// The cheapest tonne of feed that has enough of each nutrient in 19 batches out of 20.
model FeedBlend;

set Ingredients;
set Nutrients;
/// The price of a tonne.
param price[Ingredients] >= 0;
/// The mean content, in percent.
param typical[Nutrients, Ingredients] >= 0;
/// The standard deviation of the content from batch to batch.
param spread[Nutrients, Ingredients] >= 0;
/// The least content of the feed, in percent.
param needed[Nutrients];
param level in 0.5..1 default 0.95;
random content[n in Nutrients, i in Ingredients] ~ normal(typical[n, i], spread[n, i]);

/// An ingredient's part of the feed.
var share[Ingredients] >= 0;

minimize cost: sum(i in Ingredients) price[i] * share[i];
constraint whole: sum(i in Ingredients) share[i] == 1;
// A sum of normal contents is normal, so this is exact. `under moments` would cover any other distribution too.
/// A batch has enough of the nutrient.
chance enough[n in Nutrients]:
    prob { sum(i in Ingredients) content[n, i] * share[i] >= needed[n] } >= level under normal;
