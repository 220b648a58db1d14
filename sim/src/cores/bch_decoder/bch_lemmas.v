// Declarations that all lemmas about bch_decoder share. They are inserted into its top module. When Yosys flattens the
// design, it connects each `hierconn` wire to the signal with the same hierarchical name.
(* hierconn *) wire [5:0] \u_decoder.count_q , \u_decoder.syndrome_q ;
(* hierconn *) wire \u_decoder.at_filler_q , \u_decoder.even_odd_q ;

// power[n] is x^n modulo x^6 + x + 1.
wire [5:0] power[0:127];
assign power[0] = 1;
for (genvar n = 1; n < 128; n = n + 1) assign power[n] = {power[n-1][4:0], 1'b0} ^ (power[n-1][5] ? 3 : 0);

