// Lemmas that relate bch_decoder's registers to the registers of the tail checker.
(* hierconn *) wire [5:0] \check_tail.index , \check_tail.error_place ;
(* hierconn *) wire [1:0] \check_tail.distance ;

// after[n] is the decoder's {parity, syndrome} after the first n bits of the tail sequence.
wire [6:0] after[0:63];
assign after[0] = 0;
for (genvar n = 0; n < 63; n = n + 1) begin : prefix
    wire coded = n < BITS ? TAIL[BITS-1-n] ^ (n >= BITS - 8) : 1'b0;
    assign after[n+1] = {after[n][6] ^ coded, after[n][4:0], coded} ^ (after[n][5] ? 3 : 0);
end

wire [6:0] index = \check_tail.index , error_place = \check_tail.error_place ;
wire [6:0] difference = {\u_decoder.even_odd_q , \u_decoder.syndrome_q } ^ after[index[5:0]];

assign check_lemma = &{
    index < BITS && \u_decoder.count_q == index && \u_decoder.at_filler_q == (index == BITS - 1),
    \check_tail.distance != 0 || difference == 0,
    \check_tail.distance != 1 || (error_place < index && difference == {1'b1, power[index-1-error_place]}),
    \check_tail.distance != 3
};
