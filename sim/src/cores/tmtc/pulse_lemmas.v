// Lemmas for the pulse proof. The first of the pulse unit's two redundant lanes has parsed and stored each frame in the
// same way as the checker, and executes only what the checker has authorized. The parameters OUTPUT_BITS and
// FECF_OCTETS are defined before this text.
(* hierconn *) wire [9:0] \LANE.u_check.count_q , \LANE.u_check.length_q , \LANE.u_check.data_end_q ;
(* hierconn *) wire [15:0] \LANE.u_check.remainder_q ;
(* hierconn *) wire \LANE.u_check.matching_q , \LANE.u_check.addressed_q , \LANE.u_check.sound_q ;
(* hierconn *) wire \LANE.u_check.has_header_q , \LANE.u_check.past_data_q , \LANE.u_check.past_frame_q ;
(* hierconn *) wire \LANE.u_check.ended_q , \LANE.u_check.valid_q , \LANE.missed_q ;
(* hierconn *) wire [2:0] \LANE.step_q ;
(* hierconn *) wire [7:0] \LANE.cursor_q , \LANE.stop_q , \LANE.store_read_data , \LANE.octet ;
(* hierconn *) wire [7:0] \LANE.store_write_address ;
(* hierconn *) wire \LANE.store_write , \LANE.store_read ;
(* hierconn *) wire [OUTPUT_BITS-1:0] \LANE.selected_q ;
(* hierconn *) wire [9:0] \check_pulse.count , \check_pulse.frame_length ;
(* hierconn *) wire [15:0] \check_pulse.crc , \check_pulse.packet_length ;
(* hierconn *) wire [7:0] \check_pulse.watched , \check_pulse.previous ;
(* hierconn *) wire \check_pulse.over , \check_pulse.whole , \check_pulse.addressed , \check_pulse.alone ;
(* hierconn *) wire \check_pulse.named , \check_pulse.authorized , \check_pulse.is_packet ;

wire [9:0] pulse_count = \check_pulse.count , pulse_frame_length = \check_pulse.frame_length ;
wire [15:0] pulse_length = \check_pulse.packet_length ;
wire [7:0] pulse_cursor = \LANE.cursor_q , pulse_stop = \LANE.stop_q , pulse_read = \LANE.store_read_data ;
wire [2:0] pulse_step = \LANE.step_q ;
wire [11:0] pulse_selected = \LANE.selected_q , pulse_watched = \check_pulse.watched ;
wire pulse_over = \check_pulse.over , pulse_missed = \LANE.missed_q , pulse_sound = \LANE.u_check.sound_q ;
wire pulse_has_header = \LANE.u_check.has_header_q , pulse_authorized = \check_pulse.authorized ;
wire pulse_pending = \LANE.u_check.ended_q || \LANE.u_check.valid_q ;
// After 1024 octets the count has wrapped to zero, but the frame is still marked as ended.
wire pulse_wrapped = pulse_over && pulse_count == 0;

// The proof leaves the lane's memory unconstrained, and tracks only one instruction in it, at an arbitrary position
// (`pulse_place`). If the memory returns other octets from that position than were written, the trace cannot occur in
// the real design, and `pulse_is_unreal` excludes it.
reg [6:0] pulse_place;
reg [7:0] pulse_first, pulse_second, pulse_expected;
reg pulse_was_read = 0, pulse_was_unreal = 0;
wire [7:0] pulse_address = \LANE.store_write_address ;
wire pulse_is_unreal = pulse_was_unreal || (pulse_was_read && pulse_read != pulse_expected);
always @(posedge aclk) begin
    pulse_place <= pulse_place;
    if (\LANE.store_write && pulse_address == {pulse_place, 1'b0}) pulse_first <= \LANE.octet ;
    if (\LANE.store_write && pulse_address == {pulse_place, 1'b1}) pulse_second <= \LANE.octet ;
    pulse_was_read <= \LANE.store_read && pulse_cursor[7:1] == pulse_place;
    pulse_expected <= pulse_cursor[0] ? pulse_second : pulse_first;
    pulse_was_unreal <= pulse_is_unreal;
end
wire pulse_names = pulse_place >= 6 && {pulse_first, pulse_second} >> (16 - OUTPUT_BITS) == pulse_watched;

wire pulse_reads_alike = pulse_count == \LANE.u_check.count_q && pulse_over == \LANE.u_check.past_frame_q
    && (pulse_wrapped || (
        (pulse_count > 2 || \LANE.u_check.length_q == 1023)
        && (pulse_count != 3 || \LANE.u_check.length_q == {pulse_frame_length[9:8], 8'hFF})
        && (pulse_count < 4 || \LANE.u_check.length_q == pulse_frame_length)
        && (pulse_count < 5 || \LANE.u_check.data_end_q + 10'd0 + FECF_OCTETS[9:0] == pulse_frame_length)
        && (pulse_count < 3 || pulse_count > 7 || \LANE.u_check.matching_q == \check_pulse.addressed )
        && (!\LANE.u_check.addressed_q || (pulse_count > 7 && \check_pulse.addressed ))
        && (pulse_count < 9 || !pulse_sound || \check_pulse.alone )
        && (pulse_count < 11 || !pulse_sound || pulse_length[15:8] == 0)
        && (pulse_count < 4 || pulse_frame_length < 4 || pulse_over || pulse_count <= pulse_frame_length)
        && pulse_has_header == (pulse_count > 11)
        && (pulse_count < 8 || !\LANE.u_check.addressed_q
            || \LANE.u_check.past_data_q == (pulse_count > \LANE.u_check.data_end_q ) || pulse_frame_length < 7)
        && (pulse_count < 5 || pulse_frame_length < 7 || pulse_count <= \LANE.u_check.data_end_q || \LANE.u_check.past_data_q )
        && (pulse_count != 6 || \LANE.u_check.remainder_q == 16'hFFFF)
        && (pulse_count < 7 || pulse_count > 11 || (pulse_count > 7 && !\LANE.u_check.addressed_q )
            || \LANE.u_check.past_data_q || \LANE.u_check.remainder_q == \check_pulse.crc )
        && (!pulse_has_header || !pulse_sound || (pulse_length[0] && pulse_length >= 3 && pulse_length <= 241
            && pulse_length[9:0] + 10'd12 == \LANE.u_check.data_end_q
            && (!\LANE.u_check.addressed_q || \LANE.u_check.remainder_q == \check_pulse.crc )))))
    && (!pulse_wrapped || !pulse_has_header || !pulse_sound)
    && (!\check_pulse.whole || (pulse_over && pulse_count == pulse_frame_length + 10'd1))
    && (!\LANE.u_check.ended_q || \check_pulse.whole )
    && (!\LANE.u_check.valid_q || (\check_pulse.is_packet && !\LANE.u_check.ended_q && pulse_has_header && pulse_sound));

// If the tracked instruction has arrived, lies within the packet and names the watched output, then the checker has set
// `named`.
wire [9:0] pulse_end = {2'd0, pulse_place, 1'b1};
wire pulse_stores_alike = pulse_missed || (
    (!pulse_names || \check_pulse.named || pulse_end >= pulse_count || pulse_end > pulse_length + 17'd10)
    && (pulse_count != pulse_end || pulse_first == \check_pulse.previous ));

// `pulse_step` is 1 to 3 while an instruction is being read, 4 during its pulse, and 5 in the pause after the pulse.
wire pulse_is_current = pulse_cursor[7:1] == pulse_place + {6'd0, pulse_step > 2};
wire pulse_keeps_its_packet = pulse_step == 0 || pulse_missed || (!pulse_pending && (pulse_count == 0 || pulse_over));
wire pulse_is_commanded = pulse_step != 4 || pulse_selected != pulse_watched || pulse_authorized;
wire pulse_runs_rightly = pulse_step == 0 || (pulse_step < 6
    && (!pulse_names || pulse_authorized || pulse_place >= pulse_stop[7:1])
    && pulse_cursor[0] == (pulse_step == 2) && pulse_cursor >= (pulse_step > 2 ? 14 : 12)
    && pulse_cursor[7:1] < {1'b0, pulse_stop[7:1]} + (pulse_step > 2)
    && (!pulse_is_current || (pulse_is_commanded
        && (pulse_step != 2 || (pulse_was_read && pulse_expected == pulse_first))
        && (pulse_step != 3 || (pulse_was_read && pulse_expected == pulse_second && pulse_selected == pulse_first)))));

// `check_general` is proved for every position of the tracked instruction. It therefore holds for the instruction that
// is being executed, which gives `check_lemma`.
assign check_general = pulse_is_unreal
    || (pulse_reads_alike && pulse_stores_alike && pulse_keeps_its_packet && pulse_runs_rightly);
assign check_lemma = pulse_keeps_its_packet && pulse_is_commanded;
