// spacelink_bch_decoder: the bch_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Decodes consecutive BCH codewords, one bit per cycle. The first bit after reset starts a codeword.
// It implements CCSDS 231.0-B-3 3.5, with the circuit of 230.1-G-1 6.5.3.2.
//
// Configuration:
//   --mode sec
//   --codeword-bits 64
//   --filler-check off
//   --tmr off
//
// Where it departs from AXI4-Stream:
//   `s_axis_tdata` is one bit, not whole octets.
//   `s_axis` has no `tready`, so it cannot be stalled.
//   `m_axis_tdata` is one bit, not whole octets.
//   `m_axis` has no `tready`, so it cannot be stalled.
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Decodes consecutive BCH codewords, one bit per cycle. The first bit after reset starts a codeword.
//
// The BCH corrector, permanently enabled, with its decoding results as output ports.
module spacelink_bch_decoder (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // A received bit.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    // The information bits of each accepted codeword, in consecutive cycles.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // A pulse in the cycle after a codeword's last bit.
    output wire done,
    // With `done`: the codeword had one error, which is corrected.
    output wire corrected,
    // With `done`: the codeword is rejected.
    output wire rejected,
    // With `done`: the codeword has an odd number of errors.
    output wire odd_parity,
    // With `done`: the codeword's syndrome is not zero.
    output wire nonzero_syndrome
);
    // Ports of u_decoder.
    wire decoder_accepted;

    assign corrected = decoder_accepted & odd_parity;
    assign rejected = ~decoder_accepted;

    // Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
    // 6.5.3.2).
    spacelink_bch_decoder_bch_corrector u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(s_axis_tvalid),
        .symbol(s_axis_tdata),
        .done(done),
        .accepted(decoder_accepted),
        .odd(odd_parity),
        .nonzero(nonzero_syndrome),
        .data(m_axis_tdata),
        .data_valid(m_axis_tvalid),
        .data_last(m_axis_tlast)
    );
endmodule

// Computes the syndrome of one BCH codeword while it corrects and outputs the previous codeword (CCSDS 230.1-G-1
// 6.5.3.2).
//
// The buffer is a RAM rather than a shift register, so that a codeword is output even if no more symbols follow it.
module spacelink_bch_decoder_bch_corrector (
    input wire aclk,
    input wire aresetn,
    // High when `symbol` holds a received symbol.
    input wire valid,
    // The received symbol, as a hard decision. Valid while `valid` is high.
    input wire symbol,
    // High for one cycle after the last symbol of a codeword.
    output wire done,
    // With `done`: the received word is a valid codeword, or can be corrected.
    output wire accepted,
    // With `done`: the received word has an odd number of errors.
    output wire odd,
    // With `done`: the syndrome of the received word is not zero.
    output wire nonzero,
    // A corrected information bit. Valid while `data_valid` is high.
    output wire data,
    // High when `data` holds an information bit.
    output wire data_valid,
    // With `data_valid`: `data` is the last information bit of its codeword.
    output wire data_last
);
    // The position of the first parity bit within a codeword, counted from 0.
    localparam [5:0] FIRST_PARITY = 6'd56;
    // The position of the last parity bit within a codeword, counted from 0.
    localparam [5:0] LAST_PARITY = 6'd62;
    // The polynomial x^6 + x + 1, without its x^6 term. The code's generator is (x^6 + x + 1)(x + 1).
    localparam [5:0] LOCATOR = 6'h03;
    // The syndrome of a single error in the first bit of a codeword.
    localparam [5:0] FIRST_POSITION = 6'h21;

    // The received symbol, inverted if it is a parity bit, because the parity bits are transmitted complemented.
    wire coded;
    // High when the last symbol of a codeword arrives while `enable` is high.
    wire ends;
    // High if the syndrome matches a single error at a position within the codeword.
    wire locatable;
    // The number of symbols of the current codeword received so far.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // High if the next symbol is the filler bit, which ends the codeword.
    reg at_filler_d;
    wire at_filler_q;
    // The syndrome register: the symbols of the current codeword so far, modulo x^6 + x + 1.
    reg [5:0] syndrome_d;
    wire [5:0] syndrome_q;
    // The even/odd detector: the symbols of the current codeword so far, modulo x + 1.
    reg even_odd_d;
    wire even_odd_q;
    // The position location register. It is loaded with the syndrome of the codeword to be output, and multiplied by x
    // for each bit that is read out.
    reg [5:0] position_d;
    wire [5:0] position_q;
    // High if the codeword that is being output has odd parity, and so has an error to correct.
    reg hold_d;
    wire hold_q;
    // High for one cycle after the last symbol of a codeword.
    wire verdict_q;
    // Valid while `verdict` is high: the codeword is accepted.
    reg good_d;
    wire good_q;
    // The codeword buffer. One bank receives the incoming codeword while the other is read out.
    wire [6:0] buffer_write_address;
    wire [6:0] buffer_read_address;
    wire buffer_read_data;
    // The bank of the buffer that the incoming codeword is written to.
    wire bank_d;
    wire bank_q;
    // High while an accepted codeword is read out of the buffer.
    wire sending_d;
    wire sending_q;
    // Counts the information bits that are read out of the buffer.
    wire sent_restart;
    wire sent_ending;
    wire [5:0] sent_index;
    // The output information bit as it was received, before correction.
    wire out_data_d;
    wire out_data_q;
    // High if `out_data` is the bit in error, and must be inverted.
    wire out_flip_d;
    wire out_flip_q;
    // High when `out_data` holds an information bit.
    wire out_valid_q;
    // With `out_valid`: `out_data` is the last information bit of its codeword.
    wire out_last_q;

    // The parity bits are transmitted complemented.
    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign coded = symbol ^ ((count_q & FIRST_PARITY) == FIRST_PARITY);

    always @(*) begin
        count_d = count_q;
        at_filler_d = at_filler_q;
        syndrome_d = syndrome_q;
        even_odd_d = even_odd_q;
        if (valid & at_filler_q) begin
            count_d = 6'd0;
            at_filler_d = 1'b0;
            syndrome_d = 6'd0;
            even_odd_d = 1'b0;
        end else if (valid) begin
            count_d = count_q + 6'd1;
            at_filler_d = (count_q & LAST_PARITY) == LAST_PARITY;
            syndrome_d = {syndrome_q[4:0], coded};
            if (syndrome_q[5]) begin
                syndrome_d = syndrome_d ^ LOCATOR;
            end
            even_odd_d = even_odd_q ^ coded;
        end
    end

    assign locatable = |syndrome_q;

    always @(*) begin
        // Accept or reject the codeword by 230.1-G-1 table 6-2, or by table 6-3 if the filler bit is checked.
        if (even_odd_q) begin
            good_d = locatable;
        end else begin
            good_d = ~(|syndrome_q);
        end
    end

    assign ends = valid & at_filler_q;

    always @(*) begin
        position_d = position_q;
        hold_d = hold_q;
        if (~sending_q & ~verdict_q) begin
            position_d = syndrome_q;
            hold_d = even_odd_q;
        end else if (sending_q) begin
            position_d = {position_q[4:0], 1'b0};
            if (position_q[5]) begin
                position_d = position_d ^ LOCATOR;
            end
        end
    end

    // The two banks swap roles at the end of each codeword.
    assign bank_d = bank_q ^ ends;
    assign buffer_write_address = {bank_q, count_q};
    assign buffer_read_address = {~bank_q, sent_index};
    assign sent_restart = ~sending_q;
    assign sending_d = (verdict_q & good_q) | (sending_q & ~sent_ending);
    assign out_data_d = buffer_read_data & sending_q;
    assign out_flip_d = hold_q & (position_q == FIRST_POSITION);
    assign done = verdict_q;
    assign accepted = good_q;
    assign odd = hold_q;
    assign nonzero = |position_q;
    assign data = out_data_q ^ out_flip_q;
    assign data_valid = out_valid_q;
    assign data_last = out_last_q;

    spacelink_bch_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_bch_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_bch_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_verdict (.aclk(aclk), .aresetn(aresetn), .d(ends), .q(verdict_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(sending_q), .q(out_valid_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_out_last (.aclk(aclk), .aresetn(aresetn), .d(sent_ending), .q(out_last_q));

    spacelink_bch_decoder_lut_ram #(.WIDTH(1), .ADDRESS(7)) u_buffer (
        .aclk(aclk),
        .write(valid),
        .write_address(buffer_write_address),
        .write_data(symbol),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_bch_decoder_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sent_restart),
        .ending(sent_ending),
        .index(sent_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_bch_decoder_phases (
    input wire aclk,
    input wire aresetn,
    // Returns the counter to the start of the data phase.
    input wire restart,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd54;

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
        if (restart) begin
            last_d = 1'b0;
        end else begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        if (restart | last_q) begin
            count_d = 6'd0;
        end else begin
            count_d = count_q + 6'd1;
        end
    end

    spacelink_bch_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_bch_decoder_register #(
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

// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module spacelink_bch_decoder_lut_ram #(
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

`default_nettype wire
/* verilator lint_on DECLFILENAME */
