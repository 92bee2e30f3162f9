model Cautious;
random demand;
var stock in 0..1000;
minimize regret: cvar(0.9, abs(stock - demand));
