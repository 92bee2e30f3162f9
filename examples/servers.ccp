// A render farm leases machines for the year, and shares them among its kinds of job day by day.
// The data in servers.json is generated, by ExampleData.java.

/// The cheapest fleet that does all work in house, except with probability `risk`; then the rest goes to a cloud.
model ServerPlanning;

set Machines;
set Jobs;
/// The daily cost of having one machine.
param lease[Machines] >= 0;
/// The cost of running one machine for a day.
param power[Machines] >= 0;
/// The frames that one machine renders in a day.
param speed[Machines, Jobs] >= 0;
/// The price of one frame in the cloud.
param cloudPrice[Jobs] >= 0;
/// The accepted probability of a day that needs the cloud.
param risk in 0..1 default 0.1;
/// The frames ordered on one day.
random frames[Jobs] >= 0;

/// Machines to lease.
var fleet[Machines]: int in 0..200;
/// Machines at work on each kind of job, once the day's orders are known.
recourse working[Machines, Jobs] >= 0;
/// Frames sent to the cloud.
recourse sent[Jobs] >= 0;

let rendered[j in Jobs] = sum(m in Machines) speed[m, j] * working[m, j];
let running = sum(m in Machines, j in Jobs) power[m] * working[m, j] + sum(j in Jobs) cloudPrice[j] * sent[j];

minimize dailyCost: sum(m in Machines) lease[m] * fleet[m] + expect(running);
constraint available[m in Machines]: sum(j in Jobs) working[m, j] <= fleet[m];
/// On the other days the work must still be done, and the cloud's bill counts.
chance inHouse: prob { forall(j in Jobs) rendered[j] >= frames[j] } >= 1 - risk
    otherwise { forall(j in Jobs) rendered[j] + sent[j] >= frames[j] };
