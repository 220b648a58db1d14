// spacelink_conv_encoder: the conv_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Encodes with the K=7 convolutional code, with optional NRZ-M before it and puncturing after it.
// It implements ESA PSS-04-103 section 4, and the punctured rates of CCSDS 131.0-B.
//
// Configuration:
//   --conv 1/2
//   --convention ccsds
//   --nrz l
//   --width 8
//   --tmr off
//
// Where it departs from AXI4-Stream:
//   A combinational path runs from `m_axis_tready` to `s_axis_tready`.
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Encodes with the K=7 convolutional code, with optional NRZ-M before it and puncturing after it.
//
// The stream passes through these instances in turn: u_narrow, u_convolve, u_out.
module spacelink_conv_encoder (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Packets of octets.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // Channel symbols. `tlast` marks the beat with a packet's last symbol.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast
);
    // Ports of u_narrow.
    wire [3:0] narrow_m_axis_tdata;
    wire narrow_m_axis_tvalid;
    wire narrow_m_axis_tlast;
    // Ports of u_convolve.
    wire convolve_s_axis_tready;
    wire [7:0] convolve_m_axis_tdata;
    wire convolve_m_axis_tvalid;
    wire convolve_m_axis_tlast;
    // Ports of u_out.
    wire out_s_axis_tready;

    // Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data: the
    // source holds its beat until the last piece has been taken.
    spacelink_conv_encoder_splitter u_narrow (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(narrow_m_axis_tdata),
        .m_axis_tvalid(narrow_m_axis_tvalid),
        .m_axis_tready(convolve_s_axis_tready),
        .m_axis_tlast(narrow_m_axis_tlast)
    );

    // The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two symbols: first that of G1 =
    // 1111001, and then that of G2 = 1011011, inverted. The first digit of each connection vector taps the newest bit.
    spacelink_conv_encoder_convolution u_convolve (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(narrow_m_axis_tdata),
        .s_axis_tvalid(narrow_m_axis_tvalid),
        .s_axis_tready(convolve_s_axis_tready),
        .s_axis_tlast(narrow_m_axis_tlast),
        .m_axis_tdata(convolve_m_axis_tdata),
        .m_axis_tvalid(convolve_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(convolve_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_conv_encoder_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(convolve_m_axis_tdata),
        .s_axis_tvalid(convolve_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(convolve_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data: the
// source holds its beat until the last piece has been taken.
module spacelink_conv_encoder_splitter (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Counts the pieces of an input beat.
    wire piece_step;
    wire piece_ending;
    wire piece_index;

    assign m_axis_tdata = s_axis_tdata[{~piece_index, 2'd0} +: 4];
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast & piece_ending;
    assign s_axis_tready = m_axis_tready & piece_ending;
    assign piece_step = s_axis_tvalid & m_axis_tready;

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_conv_encoder_phases u_piece (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(piece_step),
        .ending(piece_ending),
        .index(piece_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_conv_encoder_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire index
);
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg count_d;
    wire count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    always @(*) begin
        count_mask = 1'b1;
        if (last_q) begin
            count_mask = 1'b0;
        end
    end

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = ~count_q & count_mask;
        end
    end

    spacelink_conv_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_conv_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two symbols: first that of G1 = 1111001,
// and then that of G2 = 1011011, inverted. The first digit of each connection vector taps the newest bit.
//
// This stage is a bit-serial linear circuit, unrolled to process a whole beat in each cycle. The first bit of a beat is
// the highest.
module spacelink_conv_encoder_convolution (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // A one for each output symbol that is inverted.
    localparam [7:0] INVERSION = 8'h55;

    // The input of the XOR networks: the shift register in the high bits, and the input beat in the low bits.
    wire [9:0] state_and_input;
    // High if a beat is transferred in this cycle.
    wire step;
    // The circuit's shift register, with its earliest bit lowest.
    reg [5:0] memory_d;
    wire [5:0] memory_q;
    // Ports of u_to_output.
    wire [7:0] to_output_y;
    // Ports of u_to_memory.
    wire [5:0] to_memory_y;

    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign s_axis_tready = m_axis_tready;
    assign step = s_axis_tvalid & m_axis_tready;
    assign state_and_input = {memory_q, s_axis_tdata};
    assign m_axis_tdata = to_output_y ^ INVERSION;

    always @(*) begin
        memory_d = memory_q;
        if (step) begin
            memory_d = to_memory_y;
        end
    end

    spacelink_conv_encoder_register #(.WIDTH(6), .RESET(6'h0))
        u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));

    // Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_conv_encoder_convolution_output u_to_output (
        .x(state_and_input),
        .y(to_output_y)
    );

    // Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_conv_encoder_convolution_feedback u_to_memory (
        .x(state_and_input),
        .y(to_memory_y)
    );
endmodule

// Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two
// symbols: first that of G1 = 1111001, and then that of G2 = 1011011, inverted. The first digit of each connection
// vector taps the newest bit.
module spacelink_conv_encoder_convolution_output (
    // The input bits of the XOR network.
    input wire [9:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^{x[9:7], x[4:3]},  // [7]
        ^{x[8:7], x[5:3]},  // [6]
        ^{x[9:8], x[5], x[3:2]},  // [5]
        ^{x[9:8], x[6:5], x[2]},  // [4]
        ^{x[9], x[6], x[3:1]},  // [3]
        ^{x[9], x[7:6], x[3], x[1]},  // [2]
        ^{x[7], x[3:0]},  // [1]
        ^{x[8:7], x[3:2], x[0]}  // [0]
    };
endmodule

// Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two
// symbols: first that of G1 = 1111001, and then that of G2 = 1011011, inverted. The first digit of each connection
// vector taps the newest bit.
module spacelink_conv_encoder_convolution_feedback (
    // The input bits of the XOR network.
    input wire [9:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [5:0] y
);
    assign y = {x[0], x[1], x[2], x[3], x[9:8]};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[7:4]};
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_conv_encoder_pipe_8bit (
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

    spacelink_conv_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_conv_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_conv_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_conv_encoder_register #(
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
module spacelink_conv_encoder_data_register #(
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
