// spacelink_bch_decoder: the bch_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --mode sec
//   --codeword-bits 64
//   --filler-check off
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    1  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   1  m_axis_tdata
//   out   1  m_axis_tvalid
//   out   1  m_axis_tlast
//   out   1  done
//   out   1  corrected
//   out   1  rejected
//   out   1  odd_parity
//   out   1  nonzero_syndrome

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Decodes BCH codewords that follow each other from reset.
module spacelink_bch_decoder (
    input wire aclk,
    input wire aresetn,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire m_axis_tlast,
    output wire done,
    output wire corrected,
    output wire rejected,
    output wire odd_parity,
    output wire nonzero_syndrome
);
    wire decoder_valid;
    wire decoder_symbol;
    wire decoder_restart;
    wire decoder_enable;
    wire decoder_permit;
    wire [5:0] decoder_index;
    wire decoder_done;
    wire decoder_accepted;
    wire decoder_odd;
    wire decoder_nonzero;
    wire decoder_data;
    wire decoder_data_valid;
    wire decoder_data_last;
    wire decoder_busy;
    wire unused = &{decoder_index, decoder_busy};

    assign m_axis_tdata = decoder_data;
    assign m_axis_tvalid = decoder_data_valid;
    assign m_axis_tlast = decoder_data_last;
    assign done = decoder_done;
    assign corrected = decoder_accepted & decoder_odd;
    assign rejected = ~decoder_accepted;
    assign odd_parity = decoder_odd;
    assign nonzero_syndrome = decoder_nonzero;
    assign decoder_valid = s_axis_tvalid;
    assign decoder_symbol = s_axis_tdata;
    assign decoder_restart = 1'b0;
    assign decoder_enable = 1'b1;
    assign decoder_permit = 1'b1;

    spacelink_bch_decoder_bch_corrector u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(decoder_valid),
        .symbol(decoder_symbol),
        .restart(decoder_restart),
        .enable(decoder_enable),
        .permit(decoder_permit),
        .index(decoder_index),
        .done(decoder_done),
        .accepted(decoder_accepted),
        .odd(decoder_odd),
        .nonzero(decoder_nonzero),
        .data(decoder_data),
        .data_valid(decoder_data_valid),
        .data_last(decoder_data_last),
        .busy(decoder_busy)
    );
endmodule

// Syndrome and position registers, and the buffer between them.
module spacelink_bch_decoder_bch_corrector (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire symbol,
    input wire restart,
    input wire enable,
    input wire permit,
    output wire [5:0] index,
    output wire done,
    output wire accepted,
    output wire odd,
    output wire nonzero,
    output wire data,
    output wire data_valid,
    output wire data_last,
    output wire busy
);
    wire coded;
    wire ends;
    wire locatable;
    reg [5:0] count_d;
    wire [5:0] count_q;
    reg at_filler_d;
    wire at_filler_q;
    reg [5:0] syndrome_d;
    wire [5:0] syndrome_q;
    reg even_odd_d;
    wire even_odd_q;
    reg [5:0] position_d;
    wire [5:0] position_q;
    reg hold_d;
    wire hold_q;
    wire verdict_d;
    wire verdict_q;
    reg good_d;
    wire good_q;
    wire buffer_write;
    wire [6:0] buffer_write_address;
    wire buffer_write_data;
    wire buffer_read;
    wire [6:0] buffer_read_address;
    wire buffer_read_data;
    wire bank_d;
    wire bank_q;
    wire sending_d;
    wire sending_q;
    wire sent_step;
    wire sent_cut;
    wire sent_restart;
    wire sent_checking;
    wire sent_ending;
    wire [5:0] sent_index;
    wire out_data_d;
    wire out_data_q;
    wire out_flip_d;
    wire out_flip_q;
    wire out_valid_d;
    wire out_valid_q;
    wire out_last_d;
    wire out_last_q;
    wire unused = &{sent_checking};

    assign index = count_q;
    assign done = verdict_q;
    assign accepted = good_q;
    assign odd = hold_q;
    assign nonzero = |position_q;
    assign data = out_data_q ^ out_flip_q;
    assign data_valid = out_valid_q;
    assign data_last = out_last_q;
    assign busy = verdict_q | sending_q | out_valid_q;
    assign coded = symbol ^ (&count_q[5:3]);
    assign ends = valid & at_filler_q & enable;
    assign locatable = |syndrome_q;
    always @(*) begin
        count_d = count_q;
        if (restart | (valid & at_filler_q)) begin
            count_d = 6'h00;
        end else if (valid) begin
            count_d = count_q + 6'h01;
        end
    end
    always @(*) begin
        at_filler_d = at_filler_q;
        if (restart | (valid & at_filler_q)) begin
            at_filler_d = 1'b0;
        end else if (valid) begin
            at_filler_d = &count_q[5:1];
        end
    end
    always @(*) begin
        syndrome_d = syndrome_q;
        if (restart | (valid & at_filler_q)) begin
            syndrome_d = 6'h00;
        end else if (valid) begin
            syndrome_d = {syndrome_q[4:0], coded};
            if (syndrome_q[5]) begin
                syndrome_d = syndrome_d ^ 6'h03 /* locator */;
            end
        end
    end
    always @(*) begin
        even_odd_d = even_odd_q;
        if (restart | (valid & at_filler_q)) begin
            even_odd_d = 1'b0;
        end else if (valid) begin
            even_odd_d = even_odd_q ^ coded;
        end
    end
    always @(*) begin
        position_d = position_q;
        if (~sending_q & ~verdict_q) begin
            position_d = syndrome_q;
        end else if (sending_q) begin
            position_d = {position_q[4:0], 1'b0};
            if (position_q[5]) begin
                position_d = position_d ^ 6'h03 /* locator */;
            end
        end
    end
    always @(*) begin
        hold_d = hold_q;
        if (~sending_q & ~verdict_q) begin
            hold_d = even_odd_q;
        end
    end
    assign verdict_d = ends;
    always @(*) begin
        if (even_odd_q) begin
            good_d = locatable;
        end else begin
            good_d = ~(|syndrome_q);
        end
    end
    assign buffer_write = valid;
    assign buffer_write_address = {bank_q, count_q};
    assign buffer_write_data = symbol;
    assign buffer_read = sending_q;
    assign buffer_read_address = {~bank_q, sent_index};
    assign bank_d = bank_q ^ ends;
    assign sending_d = (verdict_q & good_q & permit) | (sending_q & ~sent_ending);
    assign sent_step = 1'b1;
    assign sent_cut = 1'b0;
    assign sent_restart = ~sending_q;
    assign out_data_d = buffer_read_data & sending_q;
    assign out_flip_d = hold_q & (position_q == 6'h21 /* first_position */);
    assign out_valid_d = sending_q;
    assign out_last_d = sent_ending;

    spacelink_bch_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_bch_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_bch_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_bch_decoder_ram #(.WIDTH(1), .ADDRESS(7), .CLOCKED(1'b0)) u_buffer (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(buffer_write),
        .write_address(buffer_write_address),
        .write_data(buffer_write_data),
        .read(buffer_read),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_bch_decoder_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(sent_step),
        .cut(sent_cut),
        .restart(sent_restart),
        .checking(sent_checking),
        .ending(sent_ending),
        .index(sent_index)
    );
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(out_valid_d), .q(out_valid_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_last (.aclk(aclk), .aresetn(aresetn), .d(out_last_d), .q(out_last_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_bch_decoder_phases (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [5:0] index
);
    wire turns;
    wire nearly;
    reg [5:0] count_d;
    wire [5:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = 1'b0;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    assign nearly = &{count_q[5:4], count_q[2:1]};
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 6'h00;
        end else if (step) begin
            if (turns) begin
                count_d = 6'h00;
            end else begin
                count_d = count_q + 6'h01;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step) begin
            check_d = 1'b0;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = ~turns & nearly;
        end
    end

    spacelink_bch_decoder_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_bch_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_bch_decoder_register #(
    parameter WIDTH = 1,
    parameter [0:0] RESETS = 1'b0,
    parameter [WIDTH-1:0] VALUE = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // Re-encoding would remove the paths that lead out of unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= (RESETS && !aresetn) ? VALUE : d;
    assign q = state;
endmodule

// A memory with one write port and one read port. The read is registered if CLOCKED is set.
module spacelink_bch_decoder_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1,
    parameter [0:0] CLOCKED = 1'b0
) (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    wire unused = &{aresetn, read};

    generate
        if (CLOCKED && ADDRESS <= 6) begin : shallow
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (CLOCKED && ADDRESS > 6) begin : deep
            // No core uses a word that it reads in the clock in which it writes it.
            (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (!CLOCKED) begin : direct
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            assign read_data = state[read_address];
        end
    endgenerate
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
