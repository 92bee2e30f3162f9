model Kiosk;
param risk default 0.05;
param most default 1000;
random demand ~ normal(100, 10);
random spoilt ~ uniform(0, 5);
var stock in 0..most;
minimize held: stock;
chance served: prob { stock - spoilt >= demand } >= 1 - risk;
