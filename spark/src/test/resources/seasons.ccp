model Seasons;
set Months;
random demand[Months];
var stock[Months] in 0..100;
minimize held: sum(m in Months) ord(m, Months) * stock[m];
constraint enough[m in Months]: stock[m] >= demand[m];
