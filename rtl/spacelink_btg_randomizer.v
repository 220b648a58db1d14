// spacelink_btg_randomizer: the btg_randomizer core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// XORs each packet with the telecommand pseudo-random sequence, which restarts for each packet.
// It implements CCSDS 231.0-B-3 section 6.
//
// Configuration:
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

// XORs each packet with the telecommand pseudo-random sequence, which restarts for each packet.
//
// The stream passes through these instances in turn: u_randomizer, u_out.
module spacelink_btg_randomizer (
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
    // The randomized packets.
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
    // Ports of u_out.
    wire out_s_axis_tready;

    // Adds the pseudo-random sequence of h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1 (CCSDS 231.0-B-3 6.2).
    spacelink_btg_randomizer_randomizer u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(randomizer_m_axis_tdata),
        .m_axis_tvalid(randomizer_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(randomizer_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_btg_randomizer_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(randomizer_m_axis_tdata),
        .s_axis_tvalid(randomizer_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(randomizer_m_axis_tlast),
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
module spacelink_btg_randomizer_randomizer (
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

    spacelink_btg_randomizer_register #(.WIDTH(8), .RESET(8'hFF))
        u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));

    // Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_btg_randomizer_randomizer_output u_to_output (
        .x(state_and_input),
        .y(m_axis_tdata)
    );

    // Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_btg_randomizer_randomizer_feedback u_to_memory (
        .x(state_and_input),
        .y(to_memory_y)
    );
endmodule

// Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1
// (CCSDS 231.0-B-3 6.2).
module spacelink_btg_randomizer_randomizer_output (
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
module spacelink_btg_randomizer_randomizer_feedback (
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

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_btg_randomizer_pipe_8bit (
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

    spacelink_btg_randomizer_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_btg_randomizer_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_btg_randomizer_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_btg_randomizer_register #(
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
module spacelink_btg_randomizer_data_register #(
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
