// Invariants among the registers of tc_decoder's frame checker.
(* hierconn *) wire [7:0] \u_checker.seen_q ;
(* hierconn *) wire [9:0] \u_checker.count_q ;
(* hierconn *) wire [5:0] \u_checker.head_q ;
(* hierconn *) wire [3:0] \u_checker.judging_q ;
(* hierconn *) wire \u_checker.later_q ;

wire [7:0] seen = \u_checker.seen_q ;
wire [5:0] head = \u_checker.head_q ;
wire [3:0] judging = \u_checker.judging_q ;
wire passed_over = \u_checker.later_q && !MANY_FRAMES;
wire frame_lemma = &{
    seen == ~(8'hff << \u_checker.count_q ),
    (judging & (judging - 4'd1)) == 0,
    judging != 0 || !passed_over || seen == 0
};
