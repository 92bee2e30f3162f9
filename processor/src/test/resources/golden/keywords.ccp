/// Nothing here is code: */ \u002a\u002f @deprecated {@link Nothing} <b> & $L $1 été.
model List;

set Math = {"\u0022", "$S", "*/", "été"};
param math default 1;
param int_ default 2;
param data default 3;
param solve default 4;
param Double default 5;
param double default 6;
random Expression;

var trace[this in Math] >= math;
var hashCode >= int_;
var Gap >= data;
var gap >= solve;
var höhe >= Double + double;

minimize goto: sum(java in Math) trace[java] + hashCode + Gap + gap + höhe;
chance null[rows in Math]: prob { trace[rows] >= Expression; gap >= 0 } >= 0.5;
