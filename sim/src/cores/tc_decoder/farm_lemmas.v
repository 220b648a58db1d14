// Lemmas that relate the registers of tc_decoder's frame checker to the header that a FARM checker has parsed. They are
// inserted into the top module, where Yosys connects each `hierconn` wire to the signal with the same hierarchical
// name.
(* hierconn *) wire [4:0] \check_farm_INDEX.seen ;
(* hierconn *) wire \check_farm_INDEX.bypass , \check_farm_INDEX.command ;
(* hierconn *) wire [5:0] \check_farm_INDEX.vcid ;
(* hierconn *) wire [7:0] \check_farm_INDEX.number ;

wire farm_INDEX_lemma = &{
    (MANY_FRAMES && judging != 0) || \check_farm_INDEX.seen == (passed_over ? 5'h1f : judging != 0 ? 5'h00 : seen[4:0]),
    !seen[0] || {\check_farm_INDEX.bypass , \check_farm_INDEX.command } == head[3:2],
    !seen[2] || \check_farm_INDEX.vcid == frame_vcid,
    !seen[4] || head[2] || \check_farm_INDEX.number == checker_number
};
