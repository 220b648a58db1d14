// The pulse unit has read each frame as the checker has, and runs only what the checker has authorized.
(* hierconn *) wire [7:0] \u_pulses.u_check.count_q , \u_pulses.u_check.expected_q ;
(* hierconn *) wire [15:0] \u_pulses.u_check.remainder_q ;
(* hierconn *) wire \u_pulses.u_check.addressed_q , \u_pulses.u_check.sound_q ;
wire pulse_sound = \u_pulses.u_check.sound_q ;
assign check_lemma = pulse_count == {1'b0, \u_pulses.u_check.count_q }
    && (!pulses_is_busy || pulse_authorized)
    && (pulse_count == 0 || pulse_addressed == \u_pulses.u_check.addressed_q )
    && (pulse_count != 4 || \u_pulses.u_check.remainder_q == 16'hFFFF)
    && (pulse_count < 5 || pulse_crc == \u_pulses.u_check.remainder_q )
    && (pulse_count < 7 || !pulse_sound || pulse_alone)
    && (pulse_count < 9 || !pulse_sound || pulse_length[15:8] == 0)
    && (pulse_count < 10 || !pulse_sound || (pulse_length[0] && pulse_length >= 3 && pulse_length <= 241
        && \u_pulses.u_check.expected_q == pulse_length[7:0] + 8'd11));
