// spacelink_viterbi_decoder: the viterbi_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Decodes the K=7 convolutional code from soft symbols, with optional puncturing and NRZ-M.
// It implements ESA PSS-04-103 section 4, and the punctured rates of CCSDS 131.0-B.
//
// Configuration:
//   --conv 1/2
//   --convention ccsds
//   --nrz l
//   --tm-decoder compact
//   --tmr off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Decodes the K=7 convolutional code from soft symbols, with optional puncturing and NRZ-M.
//
// Quantizes, depunctures and decodes the symbols, and packs the decoded bits into octets.
module spacelink_viterbi_decoder (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Two signed soft symbols, with the earlier in the low octet. Positive means 1, and the nominal magnitude is 32.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [15:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    // The decoded bits, eight to an octet, with the first highest.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready
);
    // The latest eight data bits, including the one that this step gives.
    wire [7:0] latest;
    // Ports of u_symbols.
    wire symbols_has_room;
    wire symbols_step;
    wire [3:0] symbols_earlier;
    wire [3:0] symbols_later;
    // Ports of u_depuncturer.
    wire depuncturer_uses_beat;
    wire [3:0] depuncturer_first;
    wire [3:0] depuncturer_second;
    // Ports of u_trellis.
    wire trellis_decoded;
    wire trellis_is_valid;
    // Counts the bits of an octet.
    wire place_step;
    wire place_ending;
    // The latest seven data bits, with the newest lowest.
    reg [6:0] gathered_d;
    wire [6:0] gathered_q;
    // The output octet; valid while `full` is high.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High while an octet waits for the consumer.
    reg full_d;
    wire full_q;

    assign symbols_has_room = ~(full_q & place_ending);
    assign place_step = symbols_step & trellis_is_valid;
    assign latest = {gathered_q, trellis_decoded};

    always @(*) begin
        gathered_d = gathered_q;
        if (place_step) begin
            gathered_d = latest[6:0];
        end
    end

    always @(*) begin
        octet_d = octet_q;
        full_d = full_q;
        if (place_step & place_ending) begin
            octet_d = latest;
            full_d = 1'b1;
        end else if (m_axis_tready) begin
            full_d = 1'b0;
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;

    spacelink_viterbi_decoder_data_register #(.WIDTH(7)) u_gathered (.aclk(aclk), .d(gathered_d), .q(gathered_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Quantizes and holds one beat of two soft symbols, and gives the strobe on which the decoder advances by one bit.
    spacelink_viterbi_decoder_symbol_input u_symbols (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .has_room(symbols_has_room),
        .uses_beat(depuncturer_uses_beat),
        .step(symbols_step),
        .earlier(symbols_earlier),
        .later(symbols_later)
    );

    // Turns beats of two received symbols into the two symbols of each trellis step. A symbol that was punctured gets
    // the magnitude zero, so that it favours no path.
    spacelink_viterbi_decoder_depuncturer u_depuncturer (
        .earlier(symbols_earlier),
        .later(symbols_later),
        .uses_beat(depuncturer_uses_beat),
        .first(depuncturer_first),
        .second(depuncturer_second)
    );

    // Finds the most likely input bits of the K=7 convolutional encoder with the Viterbi algorithm. Each step takes two
    // symbols, and gives the bit of a step that lies a fixed number of steps back.
    spacelink_viterbi_decoder_trellis u_trellis (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(symbols_step),
        .first(depuncturer_first),
        .second(depuncturer_second),
        .decoded(trellis_decoded),
        .is_valid(trellis_is_valid)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_viterbi_decoder_place_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(place_step),
        .ending(place_ending)
    );
endmodule

// Quantizes and holds one beat of two soft symbols, and gives the strobe on which the decoder advances by one bit.
module spacelink_viterbi_decoder_symbol_input (
    input wire aclk,
    input wire aresetn,
    // Two soft symbols in each beat, with the earlier in the low octet.
    input wire [15:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    // High if the stages after the decoder can take another bit.
    input wire has_room,
    // High if the next step uses the held beat up. A step of a punctured code may take only one symbol.
    input wire uses_beat,
    // High for one cycle for each step of the decoder.
    output wire step,
    // The held beat's earlier symbol, quantized.
    output wire [3:0] earlier,
    // The held beat's later symbol, quantized.
    output wire [3:0] later
);
    // Ports of u_quantizer_0.
    wire [7:0] quantizer_0_symbol;
    wire [3:0] quantizer_0_value;
    // Ports of u_quantizer_1.
    wire [7:0] quantizer_1_symbol;
    wire [3:0] quantizer_1_value;
    // The two quantized symbols, with the earlier lowest; valid while `full` is high.
    reg [7:0] beat_d;
    wire [7:0] beat_q;
    // High while a beat is held.
    reg full_d;
    wire full_q;
    // The number of cycles since the latest step, modulo 8.
    reg [2:0] cycles_d;
    wire [2:0] cycles_q;
    // High for the seven cycles after a step, in which the compact decoder works through its states.
    reg is_busy_d;
    wire is_busy_q;

    assign step = full_q & has_room & ~is_busy_q;

    always @(*) begin
        cycles_d = cycles_q;
        is_busy_d = is_busy_q;
        if (step | is_busy_q) begin
            cycles_d = cycles_q + 3'd1;
            is_busy_d = ~(&cycles_q);
        end
    end

    assign quantizer_0_symbol = s_axis_tdata[7:0];
    assign quantizer_1_symbol = s_axis_tdata[15:8];
    assign s_axis_tready = ~full_q | (step & uses_beat);

    always @(*) begin
        beat_d = beat_q;
        full_d = full_q;
        if (s_axis_tready) begin
            full_d = s_axis_tvalid;
            beat_d = {quantizer_1_value, quantizer_0_value};
        end
    end

    assign earlier = beat_q[3:0];
    assign later = beat_q[7:4];

    spacelink_viterbi_decoder_data_register #(.WIDTH(8)) u_beat (.aclk(aclk), .d(beat_d), .q(beat_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_viterbi_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_cycles (.aclk(aclk), .aresetn(aresetn), .d(cycles_d), .q(cycles_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_is_busy (.aclk(aclk), .aresetn(aresetn), .d(is_busy_d), .q(is_busy_q));

    // Converts a soft symbol to a hard decision and a magnitude of three bits.
    spacelink_viterbi_decoder_quantizer u_quantizer_0 (
        .symbol(quantizer_0_symbol),
        .value(quantizer_0_value)
    );

    // Converts a soft symbol to a hard decision and a magnitude of three bits.
    spacelink_viterbi_decoder_quantizer u_quantizer_1 (
        .symbol(quantizer_1_symbol),
        .value(quantizer_1_value)
    );
endmodule

// Converts a soft symbol to a hard decision and a magnitude of three bits.
module spacelink_viterbi_decoder_quantizer (
    // A soft symbol, in two's complement.
    input wire [7:0] symbol,
    // The quantized symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    output wire [3:0] value
);
    // One bit of the magnitude, for each value of `half`.
    localparam [63:0] MAGNITUDE_BIT_0 = 64'h00000000003C3C3C;
    // One bit of the magnitude, for each value of `half`.
    localparam [63:0] MAGNITUDE_BIT_1 = 64'hFFFFFFFFFFC03FC0;
    // One bit of the magnitude, for each value of `half`.
    localparam [63:0] MAGNITUDE_BIT_2 = 64'hFFFFFFFFFFFFC000;

    // Half of the symbol's absolute value. For a negative symbol it is half of the ones' complement.
    reg [5:0] half;

    always @(*) begin
        half = symbol[6:1];
        if (symbol[7]) begin
            half = ~symbol[6:1];
        end
    end

    assign value = {~symbol[7], MAGNITUDE_BIT_2[half], MAGNITUDE_BIT_1[half], MAGNITUDE_BIT_0[half]};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{symbol[0]};
endmodule

// Turns beats of two received symbols into the two symbols of each trellis step. A symbol that was punctured gets the
// magnitude zero, so that it favours no path.
//
// A step takes one or two received symbols, so the later symbol of a beat may be left over for the next step. Each
// table has one bit for each position in the puncturing period, with the first position lowest.
module spacelink_viterbi_decoder_depuncturer (
    // The earlier symbol of the beat.
    input wire [3:0] earlier,
    // The later symbol of the beat.
    input wire [3:0] later,
    // High if this step uses the beat up.
    output wire uses_beat,
    // The step's symbol from the encoder's first branch.
    output reg [3:0] first,
    // The step's symbol from the encoder's second branch.
    output reg [3:0] second
);
    // The positions at which a step takes one received symbol.
    localparam [0:0] TAKES_ONE = 1'b0;
    // The positions at which a step takes two received symbols.
    localparam [0:0] TAKES_TWO = 1'b1;
    // The positions at which the first branch's symbol is punctured.
    localparam [0:0] LACKS_FIRST = 1'b0;
    // The positions at which the second branch's symbol is punctured.
    localparam [0:0] LACKS_SECOND = 1'b0;

    assign uses_beat = TAKES_TWO | TAKES_ONE;

    always @(*) begin
        first = earlier;
        if (LACKS_FIRST) begin
            first = 4'd0;
        end
    end

    always @(*) begin
        second = earlier;
        if (TAKES_TWO) begin
            second = later;
        end else if (LACKS_SECOND) begin
            second = 4'd0;
        end
    end
endmodule

// Finds the most likely input bits of the K=7 convolutional encoder with the Viterbi algorithm. Each step takes two
// symbols, and gives the bit of a step that lies a fixed number of steps back.
module spacelink_viterbi_decoder_trellis (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    input wire [3:0] first,
    // The step's second symbol, in the same form.
    input wire [3:0] second,
    // The next decoded bit.
    output wire decoded,
    // High from the first decoded bit after reset on.
    output wire is_valid
);
    // Ports of u_folded.
    wire folded_has_decisions;
    wire [2:0] folded_part;
    wire [7:0] folded_decisions;
    // The first symbol of the previous step.
    reg [3:0] held_first_d;
    wire [3:0] held_first_q;
    // The second symbol of the previous step.
    reg [3:0] held_second_d;
    wire [3:0] held_second_q;

    always @(*) begin
        held_first_d = held_first_q;
        held_second_d = held_second_q;
        if (step) begin
            held_first_d = first;
            held_second_d = second;
        end
    end

    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_held_first (.aclk(aclk), .aresetn(aresetn), .d(held_first_d), .q(held_first_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_held_second (.aclk(aclk), .aresetn(aresetn), .d(held_second_d), .q(held_second_q));

    // Updates the path metrics of the 64 states in eight cycles, with four butterflies.
    spacelink_viterbi_decoder_folded_metrics u_folded (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .first(held_first_q),
        .second(held_second_q),
        .has_decisions(folded_has_decisions),
        .part(folded_part),
        .decisions(folded_decisions)
    );

    // Traces the survivors back with two units that take turns, and puts their bits into the order of transmission.
    spacelink_viterbi_decoder_traceback u_traceback (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .has_decisions(folded_has_decisions),
        .part(folded_part),
        .decisions(folded_decisions),
        .decoded(decoded),
        .is_valid(is_valid)
    );
endmodule

// Updates the path metrics of the 64 states in eight cycles, with four butterflies.
//
// The metrics are stored in groups of four states. Cycle c reads the groups 2c and 2c + 1, and computes the groups c
// and c + 8. One memory holds the even groups and one the odd groups, so group c + 8 waits for a cycle, until its
// memory is free. Each memory has two pages, which alternate between the old and the new metrics.
module spacelink_viterbi_decoder_folded_metrics (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step. Steps must be at least eight cycles apart.
    input wire step,
    // The step's first symbol.
    input wire [3:0] first,
    // The step's second symbol.
    input wire [3:0] second,
    // High while `decisions` is valid.
    output wire has_decisions,
    // The cycle c of the step to which `decisions` belongs.
    output wire [2:0] part,
    // The decisions of the states 4c to 4c + 3, and above them those of the states that are 32 higher. A decision is
    // high if the state's survivor comes from an odd state.
    output wire [7:0] decisions
);
    // One bit for each cycle: high if that cycle's butterflies expect the opposite first symbol to those of cycle 0.
    localparam [7:0] INVERTS_FIRST = 8'h96;
    // One bit for each cycle: high if that cycle's butterflies expect the opposite second symbol to those of cycle 0.
    localparam [7:0] INVERTS_SECOND = 8'h66;

    // The address for the group in `low`.
    wire [3:0] low_address;
    // The address for the group in `waiting`.
    wire [3:0] high_address;
    // Ports of u_branches.
    wire [3:0] branches_first;
    wire [3:0] branches_second;
    wire [15:0] branches_costs;
    // Ports of u_butterfly_0.
    wire [6:0] butterfly_0_even;
    wire [6:0] butterfly_0_odd;
    wire [3:0] butterfly_0_straight;
    wire [3:0] butterfly_0_crossing;
    wire [6:0] butterfly_0_low;
    wire [6:0] butterfly_0_high;
    wire butterfly_0_low_is_odd;
    wire butterfly_0_high_is_odd;
    // Ports of u_butterfly_1.
    wire [6:0] butterfly_1_even;
    wire [6:0] butterfly_1_odd;
    wire [3:0] butterfly_1_straight;
    wire [3:0] butterfly_1_crossing;
    wire [6:0] butterfly_1_low;
    wire [6:0] butterfly_1_high;
    wire butterfly_1_low_is_odd;
    wire butterfly_1_high_is_odd;
    // Ports of u_butterfly_2.
    wire [6:0] butterfly_2_even;
    wire [6:0] butterfly_2_odd;
    wire [3:0] butterfly_2_straight;
    wire [3:0] butterfly_2_crossing;
    wire [6:0] butterfly_2_low;
    wire [6:0] butterfly_2_high;
    wire butterfly_2_low_is_odd;
    wire butterfly_2_high_is_odd;
    // Ports of u_butterfly_3.
    wire [6:0] butterfly_3_even;
    wire [6:0] butterfly_3_odd;
    wire [3:0] butterfly_3_straight;
    wire [3:0] butterfly_3_crossing;
    wire [6:0] butterfly_3_low;
    wire [6:0] butterfly_3_high;
    wire butterfly_3_low_is_odd;
    wire butterfly_3_high_is_odd;
    // The memory of the even groups. The address is the page, and then half of the group's number.
    reg even_groups_write;
    reg [3:0] even_groups_write_address;
    reg [27:0] even_groups_write_data;
    wire [27:0] even_groups_read_data;
    // The memory of the odd groups. The address is the page, and then half of the group's number.
    reg odd_groups_write;
    reg [3:0] odd_groups_write_address;
    reg [27:0] odd_groups_write_data;
    wire [27:0] odd_groups_read_data;
    // The symbols of the latest two steps. The step that is being computed has the high octet.
    reg [15:0] symbols_d;
    wire [15:0] symbols_q;
    // The page that is read, and below it the cycle of the step.
    reg [3:0] reading_d;
    wire [3:0] reading_q;
    // `reading`, one cycle later, while the butterflies compute.
    wire [3:0] computing_q;
    // `reading`, two cycles later, while group c is written.
    wire [3:0] writing_low_q;
    // `reading`, three cycles later, while group c + 8 is written.
    wire [3:0] writing_high_q;
    // One bit for each of the four stages from `reading` on: high while the stage has work.
    wire [3:0] is_active_d;
    wire [3:0] is_active_q;
    // High once the first step after reset has written all the metrics. Until then they are read as zeros.
    reg is_filled_d;
    wire is_filled_q;
    // The four branch metrics.
    wire [15:0] costs_q;
    // The metrics of the eight states that the butterflies read.
    reg [55:0] old_d;
    wire [55:0] old_q;
    // The new metrics of group c.
    wire [27:0] low_d;
    wire [27:0] low_q;
    // The new metrics of group c + 8.
    wire [27:0] high_d;
    wire [27:0] high_q;
    // The new metrics of group c + 8, a cycle later.
    wire [27:0] waiting_q;
    // The decisions of the eight states.
    wire [7:0] survivors_d;
    wire [7:0] survivors_q;

    always @(*) begin
        symbols_d = symbols_q;
        if (step) begin
            symbols_d = {symbols_q[7:0], second, first};
        end
    end

    assign is_active_d = {is_active_q[2:0], step | (is_active_q[0] & ~(&reading_q[2:0]))};

    always @(*) begin
        reading_d = reading_q;
        if (is_active_q[0]) begin
            reading_d = reading_q + 4'd1;
        end
    end

    always @(*) begin
        is_filled_d = is_filled_q;
        if (&reading_q[2:0]) begin
            is_filled_d = 1'b1;
        end
    end

    always @(*) begin
        if (~is_filled_q) begin
            old_d = 56'd0;
        end else begin
            old_d = {odd_groups_read_data, even_groups_read_data};
        end
    end

    assign branches_first = {symbols_q[11] ^ INVERTS_FIRST[reading_q[2:0]], symbols_q[10:8]};
    assign branches_second = {symbols_q[15] ^ INVERTS_SECOND[reading_q[2:0]], symbols_q[14:12]};
    assign butterfly_0_even = old_q[6:0];
    assign butterfly_0_odd = old_q[13:7];
    assign butterfly_0_straight = costs_q[7:4];
    assign butterfly_0_crossing = costs_q[11:8];
    assign butterfly_1_even = old_q[20:14];
    assign butterfly_1_odd = old_q[27:21];
    assign butterfly_1_straight = costs_q[3:0];
    assign butterfly_1_crossing = costs_q[15:12];
    assign butterfly_2_even = old_q[34:28];
    assign butterfly_2_odd = old_q[41:35];
    assign butterfly_2_straight = costs_q[7:4];
    assign butterfly_2_crossing = costs_q[11:8];
    assign butterfly_3_even = old_q[48:42];
    assign butterfly_3_odd = old_q[55:49];
    assign butterfly_3_straight = costs_q[3:0];
    assign butterfly_3_crossing = costs_q[15:12];
    assign low_d = {butterfly_3_low, butterfly_2_low, butterfly_1_low, butterfly_0_low};
    assign high_d = {butterfly_3_high, butterfly_2_high, butterfly_1_high, butterfly_0_high};
    assign survivors_d = {butterfly_3_high_is_odd, butterfly_2_high_is_odd, butterfly_1_high_is_odd,
        butterfly_0_high_is_odd, butterfly_3_low_is_odd, butterfly_2_low_is_odd, butterfly_1_low_is_odd,
        butterfly_0_low_is_odd};

    // The new metrics go to the page that is not being read.
    assign low_address = {~writing_low_q[3], 1'b0, writing_low_q[2:1]};
    assign high_address = {~writing_high_q[3], 1'b1, writing_high_q[2:1]};

    always @(*) begin
        if (writing_low_q[0]) begin
            odd_groups_write = is_active_q[2];
            odd_groups_write_address = low_address;
            odd_groups_write_data = low_q;
            even_groups_write = is_active_q[3];
            even_groups_write_address = high_address;
            even_groups_write_data = waiting_q;
        end else begin
            even_groups_write = is_active_q[2];
            even_groups_write_address = low_address;
            even_groups_write_data = low_q;
            odd_groups_write = is_active_q[3];
            odd_groups_write_address = high_address;
            odd_groups_write_data = waiting_q;
        end
    end

    assign has_decisions = is_active_q[2];
    assign part = writing_low_q[2:0];
    assign decisions = survivors_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{writing_high_q[0]};

    spacelink_viterbi_decoder_register #(.WIDTH(16), .RESET(16'h0))
        u_symbols (.aclk(aclk), .aresetn(aresetn), .d(symbols_d), .q(symbols_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_computing (.aclk(aclk), .aresetn(aresetn), .d(reading_q), .q(computing_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_writing_low (.aclk(aclk), .aresetn(aresetn), .d(computing_q), .q(writing_low_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_writing_high (.aclk(aclk), .aresetn(aresetn), .d(writing_low_q), .q(writing_high_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_is_active (.aclk(aclk), .aresetn(aresetn), .d(is_active_d), .q(is_active_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_is_filled (.aclk(aclk), .aresetn(aresetn), .d(is_filled_d), .q(is_filled_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(16)) u_costs (.aclk(aclk), .d(branches_costs), .q(costs_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(56)) u_old (.aclk(aclk), .d(old_d), .q(old_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(28)) u_low (.aclk(aclk), .d(low_d), .q(low_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(28)) u_high (.aclk(aclk), .d(high_d), .q(high_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(28)) u_waiting (.aclk(aclk), .d(high_q), .q(waiting_q));
    spacelink_viterbi_decoder_data_register #(.WIDTH(8)) u_survivors (.aclk(aclk), .d(survivors_d), .q(survivors_q));

    // Computes the four branch metrics of a step. A branch's metric is the sum of the magnitudes of the symbols that
    // contradict it.
    spacelink_viterbi_decoder_branch_metrics u_branches (
        .first(branches_first),
        .second(branches_second),
        .costs(branches_costs)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_viterbi_decoder_butterfly u_butterfly_0 (
        .even(butterfly_0_even),
        .odd(butterfly_0_odd),
        .straight(butterfly_0_straight),
        .crossing(butterfly_0_crossing),
        .low(butterfly_0_low),
        .high(butterfly_0_high),
        .low_is_odd(butterfly_0_low_is_odd),
        .high_is_odd(butterfly_0_high_is_odd)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_viterbi_decoder_butterfly u_butterfly_1 (
        .even(butterfly_1_even),
        .odd(butterfly_1_odd),
        .straight(butterfly_1_straight),
        .crossing(butterfly_1_crossing),
        .low(butterfly_1_low),
        .high(butterfly_1_high),
        .low_is_odd(butterfly_1_low_is_odd),
        .high_is_odd(butterfly_1_high_is_odd)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_viterbi_decoder_butterfly u_butterfly_2 (
        .even(butterfly_2_even),
        .odd(butterfly_2_odd),
        .straight(butterfly_2_straight),
        .crossing(butterfly_2_crossing),
        .low(butterfly_2_low),
        .high(butterfly_2_high),
        .low_is_odd(butterfly_2_low_is_odd),
        .high_is_odd(butterfly_2_high_is_odd)
    );

    // The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j
    // and j + 32. A state is the encoder's latest six input bits, with the newest highest.
    spacelink_viterbi_decoder_butterfly u_butterfly_3 (
        .even(butterfly_3_even),
        .odd(butterfly_3_odd),
        .straight(butterfly_3_straight),
        .crossing(butterfly_3_crossing),
        .low(butterfly_3_low),
        .high(butterfly_3_high),
        .low_is_odd(butterfly_3_low_is_odd),
        .high_is_odd(butterfly_3_high_is_odd)
    );

    spacelink_viterbi_decoder_lut_ram #(.WIDTH(28), .ADDRESS(4)) u_even_groups (
        .aclk(aclk),
        .write(even_groups_write),
        .write_address(even_groups_write_address),
        .write_data(even_groups_write_data),
        .read_address(reading_q),
        .read_data(even_groups_read_data)
    );

    spacelink_viterbi_decoder_lut_ram #(.WIDTH(28), .ADDRESS(4)) u_odd_groups (
        .aclk(aclk),
        .write(odd_groups_write),
        .write_address(odd_groups_write_address),
        .write_data(odd_groups_write_data),
        .read_address(reading_q),
        .read_data(odd_groups_read_data)
    );
endmodule

// Computes the four branch metrics of a step. A branch's metric is the sum of the magnitudes of the symbols that
// contradict it.
module spacelink_viterbi_decoder_branch_metrics (
    // The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    input wire [3:0] first,
    // The step's second symbol, in the same form.
    input wire [3:0] second,
    // Four bits for each pair of expected symbols: 00 lowest, and then 01, 10 and 11.
    output wire [15:0] costs
);
    // Bit numbers, from the least significant.
    localparam HARD = 3;

    // The cost of expecting a 0 as the first symbol.
    reg [3:0] first_zero;
    // The cost of expecting a 1 as the first symbol.
    reg [3:0] first_one;
    // The cost of expecting a 0 as the second symbol.
    reg [3:0] second_zero;
    // The cost of expecting a 1 as the second symbol.
    reg [3:0] second_one;

    always @(*) begin
        if (first[HARD]) begin
            first_zero = {1'b0, first[2:0]};
            first_one = 4'd0;
        end else begin
            first_zero = 4'd0;
            first_one = {1'b0, first[2:0]};
        end
    end

    always @(*) begin
        if (second[HARD]) begin
            second_zero = {1'b0, second[2:0]};
            second_one = 4'd0;
        end else begin
            second_zero = 4'd0;
            second_one = {1'b0, second[2:0]};
        end
    end

    assign costs = {
        first_one + second_one,  // [15:12]
        first_one + second_zero,  // [11:8]
        first_zero + second_one,  // [7:4]
        first_zero + second_zero  // [3:0]
    };
endmodule

// The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j and j
// + 32. A state is the encoder's latest six input bits, with the newest highest.
//
// The path metrics are kept modulo 128. Two paths that meet differ by less than 64, so the sign of their difference
// shows the better one.
module spacelink_viterbi_decoder_butterfly (
    // The path metric of state 2j before the step.
    input wire [6:0] even,
    // The path metric of state 2j + 1 before the step.
    input wire [6:0] odd,
    // The metric of the branches from 2j to j, and from 2j + 1 to j + 32.
    input wire [3:0] straight,
    // The metric of the other two branches.
    input wire [3:0] crossing,
    // The path metric of state j after the step.
    output reg [6:0] low,
    // The path metric of state j + 32 after the step.
    output reg [6:0] high,
    // High if the survivor of state j comes from the odd state. A tie goes to the even state.
    output wire low_is_odd,
    // High if the survivor of state j + 32 comes from the odd state.
    output wire high_is_odd
);
    // The metric of the path from state 2j to state j.
    wire [6:0] even_to_low;
    // The metric of the path from state 2j + 1 to state j.
    wire [6:0] odd_to_low;
    // The metric of the path from state 2j to state j + 32.
    wire [6:0] even_to_high;
    // The metric of the path from state 2j + 1 to state j + 32.
    wire [6:0] odd_to_high;

    assign even_to_low = even + {3'd0, straight};
    assign odd_to_low = odd + {3'd0, crossing};
    assign even_to_high = even + {3'd0, crossing};
    assign odd_to_high = odd + {3'd0, straight};
    wire [6:0] low_is_odd_difference = odd_to_low - even_to_low;
    assign low_is_odd = low_is_odd_difference[6];
    wire [6:0] high_is_odd_difference = odd_to_high - even_to_high;
    assign high_is_odd = high_is_odd_difference[6];

    always @(*) begin
        low = even_to_low;
        if (low_is_odd) begin
            low = odd_to_low;
        end
    end

    always @(*) begin
        high = even_to_high;
        if (high_is_odd) begin
            high = odd_to_high;
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{low_is_odd_difference[5:0], high_is_odd_difference[5:0]};
endmodule

// Traces the survivors back with two units that take turns, and puts their bits into the order of transmission.
//
// Each unit works on blocks of two *runs* of steps, and the blocks of the two units are one run apart. In the first run
// of a trace, the path from state 0 joins the best path. The second run gives the bits, with the newest first.
module spacelink_viterbi_decoder_traceback (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // High while `decisions` is valid.
    input wire has_decisions,
    // In the compact decoder, which eighth of a step's decisions is in `decisions`.
    input wire [2:0] part,
    // The decisions of a step. Each is high if its state's survivor comes from an odd state.
    input wire [7:0] decisions,
    // The next decoded bit.
    output wire decoded,
    // High from the first decoded bit after reset on.
    output wire is_valid
);
    // The position in the fifth run after reset at which the first bit leaves the reverser.
    localparam [5:0] FIRST_BIT = 6'd11;

    // Ports of u_tracer_0.
    wire [6:0] tracer_0_count;
    wire tracer_0_turns;
    wire tracer_0_descends;
    wire tracer_0_is_filled;
    wire tracer_0_traced;
    // Ports of u_tracer_1.
    wire [6:0] tracer_1_count;
    wire tracer_1_turns;
    wire tracer_1_descends;
    wire tracer_1_is_filled;
    wire tracer_1_traced;
    // Counts the steps of a run.
    wire run_ending;
    wire [5:0] run_index;
    // The number of runs so far, modulo 4.
    reg [1:0] runs_d;
    wire [1:0] runs_q;
    // High in the first step of a run.
    reg begins_run_d;
    wire begins_run_q;
    // Bit i is high once i + 1 runs have passed after reset.
    reg [3:0] filled_d;
    wire [3:0] filled_q;
    // High from the first decoded bit after reset on.
    reg valid_d;
    wire valid_q;
    // Reverses the bits of each run. Its address runs up and down in turn, and each bit is read as it is replaced.
    wire [5:0] reverser_write_address;
    reg reverser_write_data;
    wire [5:0] reverser_read_address;
    wire reverser_read_data;
    // The reverser's address, and above it the unit that gives the bits, on their way through the three steps that a
    // unit's pipeline takes.
    reg [6:0] place_0_d;
    wire [6:0] place_0_q;
    reg [6:0] place_1_d;
    wire [6:0] place_1_q;
    reg [6:0] place_2_d;
    wire [6:0] place_2_q;
    // The next decoded bit.
    reg oldest_d;
    wire oldest_q;

    always @(*) begin
        runs_d = runs_q;
        filled_d = filled_q;
        if (step & run_ending) begin
            runs_d = runs_q + 2'd1;
            filled_d = {filled_q[2:0], 1'b1};
        end
    end

    assign tracer_0_is_filled = filled_q[1];
    assign tracer_1_is_filled = filled_q[2];
    assign tracer_0_count = {runs_q[0], run_index};
    assign tracer_0_turns = begins_run_q & ~runs_q[0];
    assign tracer_0_descends = runs_q[1];
    assign tracer_1_count = {~runs_q[0], run_index};
    assign tracer_1_turns = begins_run_q & runs_q[0];
    assign tracer_1_descends = ^runs_q;
    assign reverser_write_address = place_2_q[5:0];

    always @(*) begin
        reverser_write_data = tracer_1_traced;
        if (place_2_q[6]) begin
            reverser_write_data = tracer_0_traced;
        end
    end

    assign reverser_read_address = place_2_q[5:0];

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        begins_run_d = begins_run_q;
        valid_d = valid_q;
        place_0_d = place_0_q;
        place_1_d = place_1_q;
        place_2_d = place_2_q;
        oldest_d = oldest_q;
        if (step) begin
            begins_run_d = run_ending;
            place_0_d = {1'b0, run_index};
            if (runs_q[0]) begin
                place_0_d = ~{1'b0, run_index};
            end
            place_1_d = place_0_q;
            place_2_d = place_1_q;
            oldest_d = reverser_read_data;
            valid_d = valid_q | (filled_q[3] & ((run_index & FIRST_BIT) == FIRST_BIT));
        end
    end

    assign decoded = oldest_q;
    assign is_valid = valid_q;

    spacelink_viterbi_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_runs (.aclk(aclk), .aresetn(aresetn), .d(runs_d), .q(runs_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_begins_run (.aclk(aclk), .aresetn(aresetn), .d(begins_run_d), .q(begins_run_q));
    spacelink_viterbi_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_viterbi_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_place_0 (.aclk(aclk), .aresetn(aresetn), .d(place_0_d), .q(place_0_q));
    spacelink_viterbi_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_place_1 (.aclk(aclk), .aresetn(aresetn), .d(place_1_d), .q(place_1_q));
    spacelink_viterbi_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_place_2 (.aclk(aclk), .aresetn(aresetn), .d(place_2_d), .q(place_2_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_oldest (.aclk(aclk), .aresetn(aresetn), .d(oldest_d), .q(oldest_q));

    // Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next
    // block is stored.
    spacelink_viterbi_decoder_tracer u_tracer_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .count(tracer_0_count),
        .turns(tracer_0_turns),
        .descends(tracer_0_descends),
        .is_filled(tracer_0_is_filled),
        .has_decisions(has_decisions),
        .part(part),
        .decisions(decisions),
        .traced(tracer_0_traced)
    );

    // Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next
    // block is stored.
    spacelink_viterbi_decoder_tracer u_tracer_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .count(tracer_1_count),
        .turns(tracer_1_turns),
        .descends(tracer_1_descends),
        .is_filled(tracer_1_is_filled),
        .has_decisions(has_decisions),
        .part(part),
        .decisions(decisions),
        .traced(tracer_1_traced)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_viterbi_decoder_run_phases u_run (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(run_ending),
        .index(run_index)
    );

    spacelink_viterbi_decoder_lut_ram #(.WIDTH(1), .ADDRESS(6)) u_reverser (
        .aclk(aclk),
        .write(step),
        .write_address(reverser_write_address),
        .write_data(reverser_write_data),
        .read_address(reverser_read_address),
        .read_data(reverser_read_data)
    );
endmodule

// Stores the decisions of a block of steps, and follows the survivor of state 0 back through them while the next block
// is stored.
//
// The address runs up for one block and down for the next. So each block is read in the reverse order of its writing,
// and each word is read one step before the next block overwrites it.
module spacelink_viterbi_decoder_tracer (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The number of steps so far in the block.
    input wire [6:0] count,
    // High while `count` is zero.
    input wire turns,
    // High in the blocks in which the address runs down.
    input wire descends,
    // High once a whole block has been stored after reset.
    input wire is_filled,
    // High while `decisions` is valid.
    input wire has_decisions,
    // In the compact decoder, which eighth of a step's decisions is in `decisions`.
    input wire [2:0] part,
    // The decisions to store. Each is high if its state's survivor comes from an odd state.
    input wire [7:0] decisions,
    // The latest decision on the traced path, which is the encoder's input bit of six steps before that decision's
    // step.
    output wire traced
);
    // The address of the step that is read.
    reg [6:0] address;
    // The decision of `state`.
    wire decision;
    // The decisions of one block.
    wire [9:0] memory_write_address;
    wire memory_read;
    wire [9:0] memory_read_address;
    wire [7:0] memory_read_data;
    // The memory's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    reg [7:0] word_d;
    wire [7:0] word_q;
    // The address of the step that was read last, which is the next to be written.
    reg [6:0] freed_d;
    wire [6:0] freed_q;
    // In the compact decoder, the address of the step whose eight parts are being written.
    reg [6:0] filling_d;
    wire [6:0] filling_q;
    // `turns`, delayed by one, two and three steps. A block's first words are still on their way in that time.
    reg [2:0] starting_d;
    wire [2:0] starting_q;
    // The state that the traced path has reached.
    reg [5:0] state_d;
    wire [5:0] state_q;
    // The latest decision on the traced path.
    reg found_d;
    wire found_q;

    always @(*) begin
        address = count;
        if (descends) begin
            address = ~count;
        end
    end

    // At the turn, the word to read is the one that is being written. The trace does without it.
    assign memory_read = step & is_filled & ~turns;

    always @(*) begin
        filling_d = filling_q;
        if (~has_decisions | (&part)) begin
            filling_d = freed_q;
        end
    end

    assign memory_write_address = {filling_q, part};

    // Bits 4 to 2 of a state select its part. Two steps before the part is needed, they are bits 2 to 0.
    assign memory_read_address = {address, state_q[2:0]};
    assign decision = word_q[{state_q[5], state_q[1:0]}];

    always @(*) begin
        word_d = word_q;
        freed_d = freed_q;
        starting_d = starting_q;
        found_d = found_q;
        if (step) begin
            freed_d = address;
            word_d = memory_read_data;
            starting_d = {starting_q[1:0], turns};
            found_d = decision;
        end
    end

    always @(*) begin
        state_d = state_q;
        if (step & (|starting_q)) begin
            state_d = 6'd0;
        end else if (step) begin
            state_d = {state_q[4:0], decision};
        end
    end

    assign traced = found_q;

    spacelink_viterbi_decoder_data_register #(.WIDTH(8)) u_word (.aclk(aclk), .d(word_d), .q(word_q));
    spacelink_viterbi_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_freed (.aclk(aclk), .aresetn(aresetn), .d(freed_d), .q(freed_q));
    spacelink_viterbi_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_filling (.aclk(aclk), .aresetn(aresetn), .d(filling_d), .q(filling_q));
    spacelink_viterbi_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_starting (.aclk(aclk), .aresetn(aresetn), .d(starting_d), .q(starting_q));
    spacelink_viterbi_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_state (.aclk(aclk), .aresetn(aresetn), .d(state_d), .q(state_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_found (.aclk(aclk), .aresetn(aresetn), .d(found_d), .q(found_q));

    spacelink_viterbi_decoder_block_ram #(.WIDTH(8), .ADDRESS(10)) u_memory (
        .aclk(aclk),
        .write(has_decisions),
        .write_address(memory_write_address),
        .write_data(decisions),
        .read(memory_read),
        .read_address(memory_read_address),
        .read_data(memory_read_data)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_viterbi_decoder_run_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd62;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 6'd0;
        end else if (step) begin
            count_d = count_q + 6'd1;
        end
    end

    spacelink_viterbi_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_viterbi_decoder_place_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd6;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg [2:0] count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_mask = 3'd7;
        if (last_q) begin
            count_mask = 3'd0;
        end
    end

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_viterbi_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_viterbi_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_viterbi_decoder_register #(
    parameter WIDTH = 1,
    parameter [WIDTH-1:0] RESET = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // FSM re-encoding is switched off, because it would remove the logic that recovers from unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? d : RESET;
    assign q = state;
endmodule

// Flip-flops with no reset, for data that is not used before it has been written.
module spacelink_viterbi_decoder_data_register #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= d;
    assign q = state;
endmodule

// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module spacelink_viterbi_decoder_lut_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    assign read_data = state[read_address];
endmodule

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module spacelink_viterbi_decoder_block_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    // No core uses the read data when it reads and writes the same address in the same cycle.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
