// How the frame checker of tc_decoder stands to the header that a FARM checker has read. This goes
// inside the top module, where Yosys joins each `hierconn` wire to the signal of that name.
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
