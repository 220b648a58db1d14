// spacelink_tc_transmitter: the tc_transmitter core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Turns each packet of frames into a CLTU: start sequence, codewords with fill, and tail.
// It implements CCSDS 231.0-B-3 2.3.1 and sections 3 to 6.
//
// Configuration:
//   --code bch
//   --randomizer on
//   --fill plain
//   --tail 1995
//   --codeword-bits 64
//   --width 8
//   --tmr off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Turns each packet of frames into a CLTU: start sequence, codewords with fill, and tail.
//
// The stream passes through these instances in turn: u_randomizer, u_filler, u_filled, u_parity, u_skid, u_envelope,
// u_out.
module spacelink_tc_transmitter (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // The frames to send. Each packet holds the one or more frames of one CLTU.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // One CLTU for each input packet.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast
);
    // Ports of u_randomizer.
    wire [7:0] randomizer_m_axis_tdata;
    wire randomizer_m_axis_tvalid;
    wire randomizer_m_axis_tlast;
    // Ports of u_filler.
    wire filler_s_axis_tready;
    wire [7:0] filler_m_axis_tdata;
    wire filler_m_axis_tvalid;
    wire filler_m_axis_tlast;
    // Ports of u_filled.
    wire filled_s_axis_tready;
    wire [7:0] filled_m_axis_tdata;
    wire filled_m_axis_tvalid;
    wire filled_m_axis_tlast;
    // Ports of u_parity.
    wire parity_s_axis_tready;
    wire [7:0] parity_m_axis_tdata;
    wire parity_m_axis_tvalid;
    wire parity_m_axis_tlast;
    // Ports of u_skid.
    wire skid_s_axis_tready;
    wire [7:0] skid_m_axis_tdata;
    wire skid_m_axis_tvalid;
    wire skid_m_axis_tlast;
    // Ports of u_envelope.
    wire envelope_s_axis_tready;
    wire [7:0] envelope_m_axis_tdata;
    wire envelope_m_axis_tvalid;
    wire envelope_m_axis_tlast;
    // Ports of u_out.
    wire out_s_axis_tready;

    // Adds the pseudo-random sequence of h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1 (CCSDS 231.0-B-3 6.2).
    spacelink_tc_transmitter_randomizer u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(randomizer_m_axis_tdata),
        .m_axis_tvalid(randomizer_m_axis_tvalid),
        .m_axis_tready(filler_s_axis_tready),
        .m_axis_tlast(randomizer_m_axis_tlast)
    );

    // Pads each packet with alternating bits, until the information field of its last codeword is complete (CCSDS
    // 231.0-B-3 3.4, 4.4).
    spacelink_tc_transmitter_filler u_filler (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(randomizer_m_axis_tdata),
        .s_axis_tvalid(randomizer_m_axis_tvalid),
        .s_axis_tready(filler_s_axis_tready),
        .s_axis_tlast(randomizer_m_axis_tlast),
        .m_axis_tdata(filler_m_axis_tdata),
        .m_axis_tvalid(filler_m_axis_tvalid),
        .m_axis_tready(filled_s_axis_tready),
        .m_axis_tlast(filler_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tc_transmitter_pipe_8bit u_filled (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(filler_m_axis_tdata),
        .s_axis_tvalid(filler_m_axis_tvalid),
        .s_axis_tready(filled_s_axis_tready),
        .s_axis_tlast(filler_m_axis_tlast),
        .m_axis_tdata(filled_m_axis_tdata),
        .m_axis_tvalid(filled_m_axis_tvalid),
        .m_axis_tready(parity_s_axis_tready),
        .m_axis_tlast(filled_m_axis_tlast)
    );

    // Appends the complemented parity bits and the filler bit to the information bits of each codeword (CCSDS 231.0-B-3
    // 3.2, 3.3).
    spacelink_tc_transmitter_bch_parity u_parity (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(filled_m_axis_tdata),
        .s_axis_tvalid(filled_m_axis_tvalid),
        .s_axis_tready(parity_s_axis_tready),
        .s_axis_tlast(filled_m_axis_tlast),
        .m_axis_tdata(parity_m_axis_tdata),
        .m_axis_tvalid(parity_m_axis_tvalid),
        .m_axis_tready(skid_s_axis_tready),
        .m_axis_tlast(parity_m_axis_tlast)
    );

    // A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
    // accepted in the cycle in which the consumer stalls.
    spacelink_tc_transmitter_skid_8bit u_skid (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(parity_m_axis_tdata),
        .s_axis_tvalid(parity_m_axis_tvalid),
        .s_axis_tready(skid_s_axis_tready),
        .s_axis_tlast(parity_m_axis_tlast),
        .m_axis_tdata(skid_m_axis_tdata),
        .m_axis_tvalid(skid_m_axis_tvalid),
        .m_axis_tready(envelope_s_axis_tready),
        .m_axis_tlast(skid_m_axis_tlast)
    );

    // Turns each packet of codewords into a CLTU (CCSDS 231.0-B-3 5.2).
    spacelink_tc_transmitter_cltu_envelope u_envelope (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(skid_m_axis_tdata),
        .s_axis_tvalid(skid_m_axis_tvalid),
        .s_axis_tready(envelope_s_axis_tready),
        .s_axis_tlast(skid_m_axis_tlast),
        .m_axis_tdata(envelope_m_axis_tdata),
        .m_axis_tvalid(envelope_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(envelope_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tc_transmitter_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(envelope_m_axis_tdata),
        .s_axis_tvalid(envelope_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(envelope_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Adds the pseudo-random sequence of h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1 (CCSDS 231.0-B-3 6.2).
//
// This stage is a bit-serial linear circuit, unrolled to process a whole beat in each cycle. The first bit of a beat is
// the highest.
module spacelink_tc_transmitter_randomizer (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The initial value of the shift register. Bit i is bit i of the pseudo-random sequence.
    localparam [7:0] START = 8'hFF;

    // The input of the XOR networks: the shift register in the high bits, and the input beat in the low bits.
    wire [15:0] state_and_input;
    // High if a beat is transferred in this cycle.
    wire step;
    // The circuit's shift register, with its earliest bit lowest.
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    // Ports of u_to_memory.
    wire [7:0] to_memory_y;

    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign s_axis_tready = m_axis_tready;
    assign step = s_axis_tvalid & m_axis_tready;
    assign state_and_input = {memory_q, s_axis_tdata};

    always @(*) begin
        memory_d = memory_q;
        if (step & s_axis_tlast) begin
            memory_d = START;
        end else if (step) begin
            memory_d = to_memory_y;
        end
    end

    spacelink_tc_transmitter_register #(.WIDTH(8), .RESET(8'hFF))
        u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));

    // Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tc_transmitter_randomizer_output u_to_output (
        .x(state_and_input),
        .y(m_axis_tdata)
    );

    // Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tc_transmitter_randomizer_feedback u_to_memory (
        .x(state_and_input),
        .y(to_memory_y)
    );
endmodule

// Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1
// (CCSDS 231.0-B-3 6.2).
module spacelink_tc_transmitter_randomizer_output (
    // The input bits of the XOR network.
    input wire [15:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^x[8:7],  // [7]
        ^{x[9], x[6]},  // [6]
        ^{x[10], x[5]},  // [5]
        ^{x[11], x[4]},  // [4]
        ^{x[12], x[3]},  // [3]
        ^{x[13], x[2]},  // [2]
        ^{x[14], x[1]},  // [1]
        ^{x[15], x[0]}  // [0]
    };
endmodule

// Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1
// (CCSDS 231.0-B-3 6.2).
module spacelink_tc_transmitter_randomizer_feedback (
    // The input bits of the XOR network.
    input wire [15:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^{x[14], x[9:8]},  // [7]
        ^{x[15], x[11:9]},  // [6]
        ^{x[14], x[10:8]},  // [5]
        ^{x[15], x[11:10]},  // [4]
        ^{x[14], x[10:9]},  // [3]
        ^{x[13], x[9:8]},  // [2]
        ^{x[15], x[13:9]},  // [1]
        ^{x[14], x[12:8]}  // [0]
    };

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[7:0]};
endmodule

// Pads each packet with alternating bits, until the information field of its last codeword is complete (CCSDS 231.0-B-3
// 3.4, 4.4).
module spacelink_tc_transmitter_filler (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The fill pattern, one octet long.
    localparam [7:0] FILL = 8'h55;

    // Counts the beats of a codeword's information field.
    wire place_step;
    wire place_ending;
    // High while fill is being sent, after the input packet has ended.
    reg filling_d;
    wire filling_q;

    always @(*) begin
        if (~filling_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = FILL;
        end
    end

    assign m_axis_tvalid = s_axis_tvalid | filling_q;
    assign m_axis_tlast = (s_axis_tlast | filling_q) & place_ending;
    assign s_axis_tready = m_axis_tready & ~filling_q;
    assign place_step = m_axis_tvalid & m_axis_tready;

    always @(*) begin
        filling_d = filling_q;
        if (place_step) begin
            filling_d = (s_axis_tlast | filling_q) & ~place_ending;
        end
    end

    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_filling (.aclk(aclk), .aresetn(aresetn), .d(filling_d), .q(filling_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tc_transmitter_place_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(place_step),
        .ending(place_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tc_transmitter_place_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd5;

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

    spacelink_tc_transmitter_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_tc_transmitter_pipe_8bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The `tdata` of the output beat; valid while `full` is high.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // The `tlast` of the output beat; valid while `full` is high.
    reg last_d;
    wire last_q;
    // High while the register holds a beat.
    reg full_d;
    wire full_q;

    assign m_axis_tdata = data_q;
    assign m_axis_tlast = last_q;
    assign m_axis_tvalid = full_q;
    assign s_axis_tready = ~full_q | m_axis_tready;

    always @(*) begin
        data_d = data_q;
        last_d = last_q;
        full_d = full_q;
        if (s_axis_tready) begin
            data_d = s_axis_tdata;
            last_d = s_axis_tlast;
            full_d = s_axis_tvalid;
        end
    end

    spacelink_tc_transmitter_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tc_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Appends the complemented parity bits and the filler bit to the information bits of each codeword (CCSDS 231.0-B-3
// 3.2, 3.3).
module spacelink_tc_transmitter_bch_parity (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The remainder, followed by a 1 in bit 0. Complementing this octet gives the parity bits and the zero filler bit.
    wire [7:0] check;
    // Counts the information beats, and then the parity beats.
    wire phases_step;
    wire phases_cut;
    wire phases_checking;
    wire phases_ending;
    // The remainder of the information bits so far, divided by the generator polynomial.
    reg [6:0] remainder_d;
    wire [6:0] remainder_q;
    // Ports of u_divide.
    wire [14:0] divide_x;
    wire [6:0] divide_y;
    // High if the most recent information beat had `tlast` set.
    reg packet_ends_d;
    wire packet_ends_q;

    assign check = {remainder_q, 1'b1};

    always @(*) begin
        m_axis_tdata = s_axis_tdata;
        if (phases_checking) begin
            m_axis_tdata = ~check;
        end
    end

    assign m_axis_tvalid = s_axis_tvalid | phases_checking;
    assign m_axis_tlast = packet_ends_q & phases_checking & phases_ending;
    assign s_axis_tready = m_axis_tready & ~phases_checking;
    assign phases_step = m_axis_tvalid & m_axis_tready;

    // A packet always ends at the end of a codeword's information, unless an upset has made this count differ from the
    // count in the fill stage. `tlast` then resynchronizes the count.
    assign phases_cut = s_axis_tlast & ~phases_checking;
    assign divide_x = {s_axis_tdata, remainder_q};

    always @(*) begin
        remainder_d = remainder_q;
        packet_ends_d = packet_ends_q;
        if (phases_step) begin
            if (~phases_checking) begin
                remainder_d = divide_y;
                packet_ends_d = s_axis_tlast;
            end else begin
                remainder_d = 7'd0;
            end
        end
    end

    spacelink_tc_transmitter_register #(.WIDTH(7), .RESET(7'h0))
        u_remainder (.aclk(aclk), .aresetn(aresetn), .d(remainder_d), .q(remainder_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_packet_ends (.aclk(aclk), .aresetn(aresetn), .d(packet_ends_d), .q(packet_ends_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tc_transmitter_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .checking(phases_checking),
        .ending(phases_ending)
    );

    // The BCH generator: one step of the polynomial division by x^7 + x^6 + x^2 + 1.
    spacelink_tc_transmitter_bch_divider u_divide (
        .x(divide_x),
        .y(divide_y)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tc_transmitter_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // If high with `step`, ends the current phase early. This resynchronizes the counter with another one.
    input wire cut,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd5;

    // High if a step in this cycle would end the phase.
    wire phase_ends;
    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // High if the phase that follows has only one step.
    reg next_is_single;
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg [2:0] count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign phase_ends = last_q | cut;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            is_penultimate = 1'b1;
        end else begin
            is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        next_is_single = 1'b0;
        if (~checking) begin
            next_is_single = 1'b1;
        end
    end

    always @(*) begin
        count_mask = 3'd7;
        if (phase_ends) begin
            count_mask = 3'd0;
        end
    end

    always @(*) begin
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ phase_ends;
            last_d = (phase_ends & next_is_single) | (~phase_ends & is_penultimate);
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_tc_transmitter_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// The BCH generator: one step of the polynomial division by x^7 + x^6 + x^2 + 1.
//
// The low bits of the input are the remainder so far. Above them are the next 8 of the dividend's bits, with the first
// bit highest. The output is the new remainder.
module spacelink_tc_transmitter_bch_divider (
    // The input bits of the XOR network.
    input wire [14:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [6:0] y
);
    assign y = {
        ^{x[14:12], x[10:4], x[2:0]},  // [6]
        ^{x[11:10], x[3:2]},  // [5]
        ^{x[14], x[10:9], x[6], x[2:1]},  // [4]
        ^{x[13], x[9:8], x[5], x[1:0]},  // [3]
        ^{x[14], x[12], x[8:6], x[4], x[0]},  // [2]
        ^{x[14], x[12:8], x[6], x[4:0]},  // [1]
        ^{x[14:13], x[11:5], x[3:0]}  // [0]
    };
endmodule

// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
// accepted in the cycle in which the consumer stalls.
module spacelink_tc_transmitter_skid_8bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The `tdata` of the beat that the consumer did not take; valid while `empty` is low.
    wire [7:0] data_q;
    // The `tlast` of the beat that the consumer did not take; valid while `empty` is low.
    wire last_q;
    // High while the buffer holds no beat, so that the input passes straight to the output.
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;

    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tdata = data_q;
            m_axis_tlast = last_q;
        end
    end

    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tc_transmitter_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_tc_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Turns each packet of codewords into a CLTU (CCSDS 231.0-B-3 5.2).
//
// Sends a fixed prefix as soon as an input packet is waiting, then the packet, and then a fixed suffix if there is one.
module spacelink_tc_transmitter_cltu_envelope (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The start sequence, with its first bit highest.
    localparam [15:0] START_SEQUENCE = 16'hEB90;
    // The tail sequence, with its first bit highest.
    localparam [63:0] TAIL_SEQUENCE = 64'hC5C5C5C5C5C5C579;
    // The index of the last beat of the prefix.
    localparam [3:0] PREFIX_LAST = 4'd1;
    // The index of the last beat of the suffix.
    localparam [3:0] SUFFIX_LAST = 4'd9;

    // High if `index` is at the last beat of the prefix or, while the suffix is being sent, of the suffix.
    reg fixed_ends;
    // The prefix and the suffix, shifted left so that the beat at `index` is in the highest bits.
    wire [79:0] unsent;
    // The index of the next fixed beat to send. The beats of the prefix and the suffix are numbered as one sequence.
    reg [3:0] index_d;
    wire [3:0] index_q;
    // High while the input packet is being passed through.
    reg passing_d;
    wire passing_q;
    // High while the suffix is being sent.
    reg closing_d;
    wire closing_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        if (closing_q) begin
            fixed_ends = (index_q & SUFFIX_LAST) == SUFFIX_LAST;
        end else begin
            fixed_ends = (index_q & PREFIX_LAST) == PREFIX_LAST;
        end
    end

    assign unsent = {START_SEQUENCE, TAIL_SEQUENCE} << {index_q, 3'd0};
    assign s_axis_tready = m_axis_tready & passing_q;
    assign m_axis_tvalid = s_axis_tvalid | closing_q;

    always @(*) begin
        if (passing_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = 1'b0;
        end else begin
            m_axis_tdata = unsent[79:72];
            m_axis_tlast = closing_q & fixed_ends;
        end
    end

    always @(*) begin
        index_d = index_q;
        passing_d = passing_q;
        closing_d = closing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                passing_d = ~s_axis_tlast & ~closing_q;
                closing_d = s_axis_tlast;
            end else if (fixed_ends & closing_q) begin
                index_d = 4'd0;
                passing_d = 1'b0;
                closing_d = 1'b0;
            end else begin
                index_d = index_q + 4'd1;
                passing_d = fixed_ends;
            end
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{unsent[71:0]};

    spacelink_tc_transmitter_register #(.WIDTH(4), .RESET(4'h0))
        u_index (.aclk(aclk), .aresetn(aresetn), .d(index_d), .q(index_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_passing (.aclk(aclk), .aresetn(aresetn), .d(passing_d), .q(passing_q));
    spacelink_tc_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tc_transmitter_register #(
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
module spacelink_tc_transmitter_data_register #(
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

`default_nettype wire
/* verilator lint_on DECLFILENAME */
