// What the lemmas about bch_decoder share. They go inside its top module, where Yosys joins each
// `hierconn` wire to the signal of that name when it flattens the design.
(* hierconn *) wire [5:0] \u_decoder.count_q , \u_decoder.syndrome_q ;
(* hierconn *) wire \u_decoder.at_filler_q , \u_decoder.even_odd_q ;

// x to each power, modulo x^6 + x + 1.
wire [5:0] power[0:127];
assign power[0] = 1;
for (genvar n = 1; n < 128; n = n + 1) assign power[n] = {power[n-1][4:0], 1'b0} ^ (power[n-1][5] ? 3 : 0);

