function mpc = three_buses
% A MATPOWER case with made-up data. The line from bus 1 to bus 3 is congested.
mpc.version = '2';
mpc.baseMVA = 100;

% bus type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin
mpc.bus = [
  1 3   0 0 0 0 1 1 0 110 1 1.1 0.9;
  2 2   0 0 0 0 1 1 0 110 1 1.1 0.9;
  3 1 115 0 5 0 1 1 0 110 1 1.1 0.9;
];

% bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin
mpc.gen = [
  1 0 0 50 -50 1 100 1 200 0;
  2 0 0 50 -50 1 100 1 150 0;
];

% from to r x b rateA rateB rateC tap shift status angmin angmax
mpc.branch = [
  1 2 0.02 0.1 0  0 0 0 0 0 1 -360 360;
  1 3 0.02 0.1 0 60 0 0 0 0 1 -360 360;
  2 3 0.02 0.1 0  0 0 0 0 0 1 -360 360;
];

% model startup shutdown n, then coefficients (model 2) or points (model 1)
mpc.gencost = [
  2 0 0 3 0.01 10 50    0   0    0;
  1 0 0 3 0     0 50 1000 150 4000;
];
