// Lemmas that relate bch_decoder's registers to the registers of the codeword checker.
(* hierconn *) wire [5:0] \u_decoder.position_q ;
(* hierconn *) wire [$clog2(BITS-8)-1:0] \u_decoder.sent_index ;
(* hierconn *) wire \u_decoder.hold_q , \u_decoder.bank_q , \u_decoder.sending_q , \u_decoder.sent_ending ;
(* hierconn *) wire [5:0] \check_words.index , \check_words.remainder , \check_words.place , \check_words.out_index ;
(* hierconn *) wire [5:0] \check_words.error_place ;
(* hierconn *) wire [6:0] \check_words.due ;
(* hierconn *) wire [1:0] \check_words.errors ;
(* hierconn *) wire \check_words.odd , \check_words.hit , \check_words.arriving , \check_words.judging ;
(* hierconn *) wire \check_words.leaving , \check_words.picked , \check_words.sent_bit ;

wire [6:0] index = \check_words.index , place = \check_words.place , due = \check_words.due ;
wire [6:0] error_place = \check_words.error_place ;
wire [6:0] sent = \u_decoder.sending_q ? \u_decoder.sent_index : 0;
wire [1:0] errors = \check_words.errors ;
wire [5:0] error_syndrome = \u_decoder.syndrome_q ^ \check_words.remainder ;
wire hit = \check_words.hit , arriving = \check_words.arriving ;
wire judging = \check_words.judging , leaving = \check_words.leaving ;
wire will_flip = \u_decoder.hold_q && \u_decoder.position_q == power[BITS-2-place+sent];

wire [6:0] address = {\u_decoder.bank_q == arriving, place[5:0]};
wire stored = (\check_words.sent_bit ^ hit) ? all_high[address] : !any_high[address];

assign check_lemma = &{
    !(arriving || judging || (leaving && due > 1 && sent <= place)) || stored,
    !judging || (done && !rejected && !arriving && !leaving && index == 0),
    index < BITS && \u_decoder.count_q == index && \u_decoder.at_filler_q == (index == BITS - 1),
    errors == 3 || (\u_decoder.even_odd_q ^ \check_words.odd ) == errors[0],
    errors != 0 || error_syndrome == 0,
    errors != 1 || (error_place < index && error_syndrome == power[index-1-error_place]),
    errors != 2 || error_syndrome != 0,
    \u_decoder.sending_q == (due > 1) && m_axis_tvalid == (due != 0 && due != BITS - 7),
    due == 0 || index + due <= BITS - 6,
    due <= BITS - 7 && (due < 2 || (sent == BITS - 7 - due && \u_decoder.sent_ending == (due == 2))),
    \check_words.out_index == (m_axis_tvalid ? BITS - 8 - due : 0),
    \check_words.picked ? place < BITS - 8 : !(arriving || judging || leaving),
    !arriving || (place < index && !leaving && (errors > 1 || hit == (errors == 1 && error_place == place))),
    !leaving || (due != 0 && \check_words.out_index <= place),
    !(judging || (leaving && due > 1 && sent <= place)) || hit == will_flip
};
