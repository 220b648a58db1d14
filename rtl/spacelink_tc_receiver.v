// spacelink_tc_receiver: the tc_receiver core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --code bch
//   --mode sec
//   --start-errors 1
//   --randomizer on
//   --tail 1995
//   --max-cltu-length 4698
//   --codeword-bits 64
//   --filler-check off
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    1  channel_active
//   in    1  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   8  m_axis_tdata
//   out   1  m_axis_tvalid
//   in    1  m_axis_tready
//   out   1  m_axis_tlast
//   out   1  overrun
//   out   2  state
//   out   1  inverted
//   out   1  accepted
//   out   1  corrected
//   out   1  cltu_end
//   out   3  end_reason

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Finds and decodes BCH CLTUs in a stream of bits.
module spacelink_tc_receiver (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire overrun,
    output wire [1:0] state,
    output wire inverted,
    output wire accepted,
    output wire corrected,
    output wire cltu_end,
    output wire [2:0] end_reason
);
    wire opens;
    wire refused;
    wire closes;
    wire search_channel_active;
    wire search_s_axis_tdata;
    wire search_s_axis_tvalid;
    wire search_m_axis_tdata;
    wire search_m_axis_tvalid;
    wire [1:0] search_m_axis_tuser;
    wire search_active;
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
    wire delivery_valid;
    wire delivery_data;
    wire delivery_open;
    wire delivery_busy;
    wire [7:0] delivery_m_axis_tdata;
    wire delivery_m_axis_tvalid;
    wire delivery_m_axis_tready;
    wire delivery_m_axis_tlast;
    wire delivery_overrun;
    wire delivery_abort;
    wire delivery_crowded;
    wire active_d;
    wire active_q;
    wire decoding_d;
    wire decoding_q;
    reg armed_d;
    wire armed_q;
    reg polarity_d;
    wire polarity_q;
    reg [9:0] codewords_d;
    wire [9:0] codewords_q;
    wire at_limit_d;
    wire at_limit_q;
    reg like_tail_d;
    wire like_tail_q;
    wire tail_so_far_d;
    wire tail_so_far_q;
    wire passed_d;
    wire passed_q;
    wire ended_d;
    wire ended_q;
    reg [2:0] reason_d;
    wire [2:0] reason_q;
    wire [63:0] whole_0 = 64'h9ea3a3a3a3a3a3a3 /* tail */ >> decoder_index;
    wire unused = &{decoder_nonzero, decoder_data_last, delivery_crowded, whole_0[63:1]};

    assign m_axis_tdata = delivery_m_axis_tdata;
    assign m_axis_tvalid = delivery_m_axis_tvalid;
    assign m_axis_tlast = delivery_m_axis_tlast;
    assign overrun = delivery_overrun;
    assign state = {active_q & decoding_q, active_q & ~decoding_q};
    assign inverted = polarity_q;
    assign accepted = passed_q;
    assign corrected = passed_q & decoder_odd;
    assign cltu_end = ended_q;
    assign end_reason = reason_q;
    assign opens = armed_q & search_m_axis_tuser[0];
    assign refused = decoder_done & (~decoder_accepted | at_limit_q);
    assign closes = refused | ~active_q | delivery_abort;
    assign search_channel_active = channel_active;
    assign search_s_axis_tdata = s_axis_tdata;
    assign search_s_axis_tvalid = s_axis_tvalid;
    assign decoder_valid = search_m_axis_tvalid;
    assign decoder_symbol = search_m_axis_tdata ^ polarity_q;
    assign decoder_restart = armed_q | ~search_active;
    assign decoder_enable = decoding_q;
    assign decoder_permit = decoding_q & ~at_limit_q;
    assign delivery_valid = decoder_data_valid;
    assign delivery_data = decoder_data;
    assign delivery_open = decoding_q;
    assign delivery_busy = decoder_busy;
    assign delivery_m_axis_tready = m_axis_tready;
    assign active_d = search_active;
    assign decoding_d = opens | (decoding_q & ~closes);
    always @(*) begin
        armed_d = armed_q;
        if (opens | ~search_active) begin
            armed_d = 1'b0;
        end else if (decoding_q) begin
            armed_d = delivery_abort;
        end else if (search_m_axis_tvalid & (&decoder_index[3:1])) begin
            armed_d = 1'b1;
        end
    end
    always @(*) begin
        polarity_d = polarity_q;
        if (opens) begin
            polarity_d = search_m_axis_tuser[1];
        end
    end
    always @(*) begin
        codewords_d = codewords_q;
        if (~decoding_q) begin
            codewords_d = 10'h000;
        end else if (decoder_done) begin
            codewords_d = codewords_q + 10'h001;
        end
    end
    assign at_limit_d = &{codewords_q[9], codewords_q[6], codewords_q[3], codewords_q[1]};
    always @(*) begin
        like_tail_d = ~decoder_valid | (decoder_symbol == whole_0[0]);
        if (opens) begin
            like_tail_d = 1'b1;
        end
    end
    assign tail_so_far_d = ~decoding_q | decoder_done | (tail_so_far_q & like_tail_q);
    assign passed_d = decoder_done & decoder_accepted & decoder_permit;
    assign ended_d = decoding_q & closes;
    always @(*) begin
        if (delivery_abort) begin
            reason_d = 3'h4 /* overrun */;
        end else if (~refused) begin
            reason_d = 3'h2 /* inactive */;
        end else if (decoder_accepted) begin
            reason_d = 3'h3 /* too_long */;
        end else if (tail_so_far_q & like_tail_q) begin
            reason_d = 3'h0 /* tail */;
        end else begin
            reason_d = 3'h1 /* rejected */;
        end
    end

    spacelink_tc_receiver_cltu_search u_search (
        .aclk(aclk),
        .aresetn(aresetn),
        .channel_active(search_channel_active),
        .s_axis_tdata(search_s_axis_tdata),
        .s_axis_tvalid(search_s_axis_tvalid),
        .m_axis_tdata(search_m_axis_tdata),
        .m_axis_tvalid(search_m_axis_tvalid),
        .m_axis_tuser(search_m_axis_tuser),
        .active(search_active)
    );
    spacelink_tc_receiver_bch_corrector u_decoder (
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
    spacelink_tc_receiver_delivery u_delivery (
        .aclk(aclk),
        .aresetn(aresetn),
        .valid(delivery_valid),
        .data(delivery_data),
        .open(delivery_open),
        .busy(delivery_busy),
        .m_axis_tdata(delivery_m_axis_tdata),
        .m_axis_tvalid(delivery_m_axis_tvalid),
        .m_axis_tready(delivery_m_axis_tready),
        .m_axis_tlast(delivery_m_axis_tlast),
        .overrun(delivery_overrun),
        .abort(delivery_abort),
        .crowded(delivery_crowded)
    );
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_active (.aclk(aclk), .aresetn(aresetn), .d(active_d), .q(active_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_decoding (.aclk(aclk), .aresetn(aresetn), .d(decoding_d), .q(decoding_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_armed (.aclk(aclk), .aresetn(aresetn), .d(armed_d), .q(armed_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_polarity (.aclk(aclk), .aresetn(aresetn), .d(polarity_d), .q(polarity_q));
    spacelink_tc_receiver_register #(.WIDTH(10), .RESETS(1'b1), .VALUE(10'h0)) u_codewords (.aclk(aclk), .aresetn(aresetn), .d(codewords_d), .q(codewords_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_limit (.aclk(aclk), .aresetn(aresetn), .d(at_limit_d), .q(at_limit_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_like_tail (.aclk(aclk), .aresetn(aresetn), .d(like_tail_d), .q(like_tail_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_tail_so_far (.aclk(aclk), .aresetn(aresetn), .d(tail_so_far_d), .q(tail_so_far_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_passed (.aclk(aclk), .aresetn(aresetn), .d(passed_d), .q(passed_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_ended (.aclk(aclk), .aresetn(aresetn), .d(ended_d), .q(ended_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_reason (.aclk(aclk), .aresetn(aresetn), .d(reason_d), .q(reason_q));
endmodule

// Derandomizes decoded bits and packs each CLTU into a packet.
module spacelink_tc_receiver_delivery (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire data,
    input wire open,
    input wire busy,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire overrun,
    output wire abort,
    output wire crowded
);
    wire plain;
    wire next_octet;
    wire queue_push;
    wire [7:0] queue_octet;
    wire queue_last;
    wire queue_idle;
    wire queue_crowded;
    wire [7:0] queue_m_axis_tdata;
    wire queue_m_axis_tvalid;
    wire queue_m_axis_tready;
    wire queue_m_axis_tlast;
    wire sequence_0_restart;
    wire sequence_0_step;
    wire sequence_0_mask;
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    reg [2:0] bits_d;
    wire [2:0] bits_q;
    reg complete_d;
    wire complete_q;
    reg started_d;
    wire started_q;
    reg dropping_d;
    wire dropping_q;
    wire closing_d;
    wire closing_q;
    wire flush_d;
    wire flush_q;
    wire overflow_d;
    wire overflow_q;

    assign m_axis_tdata = queue_m_axis_tdata;
    assign m_axis_tvalid = queue_m_axis_tvalid;
    assign m_axis_tlast = queue_m_axis_tlast;
    assign overrun = overflow_q;
    assign abort = overflow_q & ~closing_q;
    assign crowded = queue_crowded;
    assign plain = data ^ sequence_0_mask;
    assign next_octet = valid & complete_q;
    assign queue_push = (next_octet & (started_q | ~queue_crowded)) | (flush_q & complete_q);
    assign queue_octet = octet_q;
    assign queue_last = flush_q | queue_crowded;
    assign queue_idle = flush_q;
    assign queue_m_axis_tready = m_axis_tready;
    assign sequence_0_restart = flush_q;
    assign sequence_0_step = valid;
    always @(*) begin
        octet_d = octet_q;
        if (valid) begin
            octet_d = {octet_q[6:0], plain};
        end
    end
    always @(*) begin
        bits_d = bits_q;
        if (flush_q) begin
            bits_d = 3'h0;
        end else if (valid) begin
            bits_d = bits_q + 3'h1;
        end
    end
    always @(*) begin
        complete_d = complete_q;
        if (flush_q) begin
            complete_d = 1'b0;
        end else if (valid) begin
            complete_d = (&bits_q) & ~dropping_q;
        end
    end
    always @(*) begin
        if (flush_q) begin
            started_d = 1'b0;
        end else begin
            started_d = started_q | next_octet;
        end
    end
    always @(*) begin
        if (flush_q) begin
            dropping_d = 1'b0;
        end else begin
            dropping_d = dropping_q | overflow_q;
        end
    end
    assign closing_d = ~open | (closing_q & busy);
    assign flush_d = closing_q & ~busy;
    assign overflow_d = next_octet & queue_crowded;

    spacelink_tc_receiver_octet_queue u_queue (
        .aclk(aclk),
        .aresetn(aresetn),
        .push(queue_push),
        .octet(queue_octet),
        .last(queue_last),
        .idle(queue_idle),
        .crowded(queue_crowded),
        .m_axis_tdata(queue_m_axis_tdata),
        .m_axis_tvalid(queue_m_axis_tvalid),
        .m_axis_tready(queue_m_axis_tready),
        .m_axis_tlast(queue_m_axis_tlast)
    );
    spacelink_tc_receiver_bit_randomizer u_sequence_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(sequence_0_restart),
        .step(sequence_0_step),
        .mask(sequence_0_mask)
    );
    spacelink_tc_receiver_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'h0)) u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_bits (.aclk(aclk), .aresetn(aresetn), .d(bits_d), .q(bits_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_complete (.aclk(aclk), .aresetn(aresetn), .d(complete_d), .q(complete_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_started (.aclk(aclk), .aresetn(aresetn), .d(started_d), .q(started_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_flush (.aclk(aclk), .aresetn(aresetn), .d(flush_d), .q(flush_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_overflow (.aclk(aclk), .aresetn(aresetn), .d(overflow_d), .q(overflow_q));
endmodule

// The bit transition generator.
module spacelink_tc_receiver_bit_randomizer (
    input wire aclk,
    input wire aresetn,
    input wire restart,
    input wire step,
    output wire mask
);
    reg [7:0] ahead_d;
    wire [7:0] ahead_q;

    assign mask = ahead_q[0];
    always @(*) begin
        ahead_d = ahead_q;
        if (restart) begin
            ahead_d = 8'hff /* start */;
        end else if (step) begin
            ahead_d = {^{ahead_q[6], ahead_q[4:0]}, ahead_q[7:1]};
        end
    end

    spacelink_tc_receiver_register #(.WIDTH(8), .RESETS(1'b1), .VALUE(8'hff)) u_ahead (.aclk(aclk), .aresetn(aresetn), .d(ahead_d), .q(ahead_q));
endmodule

// Holds octets while the consumer stalls.
module spacelink_tc_receiver_octet_queue (
    input wire aclk,
    input wire aresetn,
    input wire push,
    input wire [7:0] octet,
    input wire last,
    input wire idle,
    output wire crowded,
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    wire load;
    wire ram_write;
    wire [3:0] ram_write_address;
    wire [8:0] ram_write_data;
    wire ram_read;
    wire [3:0] ram_read_address;
    wire [8:0] ram_read_data;
    reg [3:0] written_d;
    wire [3:0] written_q;
    reg [3:0] taken_d;
    wire [3:0] taken_q;
    wire high_water_d;
    wire high_water_q;
    wire waiting_d;
    wire waiting_q;
    wire drained_d;
    wire drained_q;
    reg [8:0] out_d;
    wire [8:0] out_q;
    reg full_d;
    wire full_q;
    wire [31:0] whole_0 = {28'h0000000, written_q} - {28'h0000000, taken_q};
    wire unused = &{whole_0[1:0], whole_0[31:4]};

    assign crowded = high_water_q;
    assign m_axis_tdata = out_q[7:0];
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = out_q[8];
    assign load = waiting_q & ~full_q;
    assign ram_write = push;
    assign ram_write_address = written_q;
    assign ram_write_data = {last, octet};
    assign ram_read = load;
    assign ram_read_address = taken_q;
    always @(*) begin
        written_d = written_q;
        if (push) begin
            written_d = written_q + 4'h1;
        end
    end
    always @(*) begin
        taken_d = taken_q;
        if (load) begin
            taken_d = taken_q + 4'h1;
        end
    end
    assign high_water_d = &whole_0[3:2];
    assign waiting_d = written_q != taken_q;
    assign drained_d = idle & ~push;
    always @(*) begin
        out_d = out_q;
        if (load) begin
            out_d = ram_read_data;
        end else if (~full_q) begin
            if (drained_q & ~out_q[8]) begin
                out_d = {1'b1, out_q[7:0]};
            end
        end
    end
    always @(*) begin
        full_d = full_q;
        if (load) begin
            full_d = 1'b1;
        end else if (full_q) begin
            full_d = ~m_axis_tready;
        end else if (drained_q & ~out_q[8]) begin
            full_d = 1'b1;
        end
    end

    spacelink_tc_receiver_ram #(.WIDTH(9), .ADDRESS(4), .CLOCKED(1'b0)) u_ram (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(ram_write),
        .write_address(ram_write_address),
        .write_data(ram_write_data),
        .read(ram_read),
        .read_address(ram_read_address),
        .read_data(ram_read_data)
    );
    spacelink_tc_receiver_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
    spacelink_tc_receiver_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_taken (.aclk(aclk), .aresetn(aresetn), .d(taken_d), .q(taken_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_high_water (.aclk(aclk), .aresetn(aresetn), .d(high_water_d), .q(high_water_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_drained (.aclk(aclk), .aresetn(aresetn), .d(drained_d), .q(drained_q));
    spacelink_tc_receiver_register #(.WIDTH(9), .RESETS(1'b1), .VALUE(9'h100)) u_out (.aclk(aclk), .aresetn(aresetn), .d(out_d), .q(out_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Syndrome and position registers, and the buffer between them.
module spacelink_tc_receiver_bch_corrector (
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

    spacelink_tc_receiver_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_at_filler (.aclk(aclk), .aresetn(aresetn), .d(at_filler_d), .q(at_filler_q));
    spacelink_tc_receiver_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_syndrome (.aclk(aclk), .aresetn(aresetn), .d(syndrome_d), .q(syndrome_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_even_odd (.aclk(aclk), .aresetn(aresetn), .d(even_odd_d), .q(even_odd_q));
    spacelink_tc_receiver_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_position (.aclk(aclk), .aresetn(aresetn), .d(position_d), .q(position_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_hold (.aclk(aclk), .aresetn(aresetn), .d(hold_d), .q(hold_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_good (.aclk(aclk), .aresetn(aresetn), .d(good_d), .q(good_q));
    spacelink_tc_receiver_ram #(.WIDTH(1), .ADDRESS(7), .CLOCKED(1'b0)) u_buffer (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(buffer_write),
        .write_address(buffer_write_address),
        .write_data(buffer_write_data),
        .read(buffer_read),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_bank (.aclk(aclk), .aresetn(aresetn), .d(bank_d), .q(bank_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_tc_receiver_phases u_sent (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(sent_step),
        .cut(sent_cut),
        .restart(sent_restart),
        .checking(sent_checking),
        .ending(sent_ending),
        .index(sent_index)
    );
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_data (.aclk(aclk), .aresetn(aresetn), .d(out_data_d), .q(out_data_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_flip (.aclk(aclk), .aresetn(aresetn), .d(out_flip_d), .q(out_flip_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_valid (.aclk(aclk), .aresetn(aresetn), .d(out_valid_d), .q(out_valid_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_out_last (.aclk(aclk), .aresetn(aresetn), .d(out_last_d), .q(out_last_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_tc_receiver_phases (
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

    spacelink_tc_receiver_register #(.WIDTH(6), .RESETS(1'b1), .VALUE(6'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tc_receiver_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Looks for the start sequence in both polarities.
module spacelink_tc_receiver_cltu_search (
    input wire aclk,
    input wire aresetn,
    input wire channel_active,
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    output wire [1:0] m_axis_tuser,
    output wire active
);
    wire [15:0] errors;
    wire found;
    reg [15:0] window_d;
    wire [15:0] window_q;
    wire [5:0] group_0_errors;
    wire group_0_inverted;
    wire group_0_exact;
    wire group_0_near;
    wire [4:0] group_1_errors;
    wire group_1_inverted;
    wire group_1_exact;
    wire group_1_near;
    wire [4:0] group_2_errors;
    wire group_2_inverted;
    wire group_2_exact;
    wire group_2_near;
    wire [2:0] valid_d;
    wire [2:0] valid_q;
    wire [2:0] activity_d;
    wire [2:0] activity_q;
    wire [1:0] symbol_d;
    wire [1:0] symbol_q;
    reg [1:0] verdict_d;
    wire [1:0] verdict_q;

    assign m_axis_tdata = symbol_q[1];
    assign m_axis_tvalid = valid_q[2];
    assign m_axis_tuser = verdict_q;
    assign active = activity_q[2];
    assign errors = window_q ^ 16'heb90 /* start */;
    assign found = ((group_0_near & group_1_exact & group_2_exact) | (group_0_exact & group_1_near & group_2_exact) | (group_0_exact & group_1_exact & group_2_near)) & (group_0_inverted == group_1_inverted) & (group_0_inverted == group_2_inverted);
    always @(*) begin
        window_d = window_q;
        if (s_axis_tvalid) begin
            window_d = {window_q[14:0], s_axis_tdata};
        end
    end
    assign group_0_errors = errors[5:0];
    assign group_1_errors = errors[10:6];
    assign group_2_errors = errors[15:11];
    assign valid_d = {valid_q[1:0], s_axis_tvalid & channel_active};
    assign activity_d = {activity_q[1:0], channel_active};
    assign symbol_d = {symbol_q[0], window_q[0]};
    always @(*) begin
        verdict_d = 2'h0;
        if (found & valid_q[1]) begin
            verdict_d = {group_0_inverted, 1'b1};
        end
    end

    spacelink_tc_receiver_register #(.WIDTH(16), .RESETS(1'b1), .VALUE(16'h0)) u_window (.aclk(aclk), .aresetn(aresetn), .d(window_d), .q(window_q));
    spacelink_tc_receiver_group u_group_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_0_errors),
        .inverted(group_0_inverted),
        .exact(group_0_exact),
        .near(group_0_near)
    );
    spacelink_tc_receiver_group_2 u_group_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_1_errors),
        .inverted(group_1_inverted),
        .exact(group_1_exact),
        .near(group_1_near)
    );
    spacelink_tc_receiver_group_2 u_group_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .errors(group_2_errors),
        .inverted(group_2_inverted),
        .exact(group_2_exact),
        .near(group_2_near)
    );
    spacelink_tc_receiver_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tc_receiver_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_activity (.aclk(aclk), .aresetn(aresetn), .d(activity_d), .q(activity_q));
    spacelink_tc_receiver_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_symbol (.aclk(aclk), .aresetn(aresetn), .d(symbol_d), .q(symbol_q));
    spacelink_tc_receiver_register #(.WIDTH(2), .RESETS(1'b1), .VALUE(2'h0)) u_verdict (.aclk(aclk), .aresetn(aresetn), .d(verdict_d), .q(verdict_q));
endmodule

// Compares a LUT's worth of bits with the start sequence.
module spacelink_tc_receiver_group_2 (
    input wire aclk,
    input wire aresetn,
    input wire [4:0] errors,
    output wire inverted,
    output wire exact,
    output wire near
);
    wire one_differs;
    wire one_agrees;
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];
    assign one_differs = ~(|errors[4:1]) | ~(|{errors[4:2], errors[0]}) | ~(|{errors[4:3], errors[1:0]}) | ~(|{errors[4], errors[2:0]}) | ~(|errors[3:0]);
    assign one_agrees = (&errors[4:1]) | (&{errors[4:2], errors[0]}) | (&{errors[4:3], errors[1:0]}) | (&{errors[4], errors[2:0]}) | (&errors[3:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 5'h1f /* all */), one_agrees};

    spacelink_tc_receiver_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Compares a LUT's worth of bits with the start sequence.
module spacelink_tc_receiver_group (
    input wire aclk,
    input wire aresetn,
    input wire [5:0] errors,
    output wire inverted,
    output wire exact,
    output wire near
);
    wire one_differs;
    wire one_agrees;
    wire [2:0] flags_d;
    wire [2:0] flags_q;

    assign inverted = flags_q[0];
    assign exact = flags_q[1];
    assign near = flags_q[2];
    assign one_differs = ~(|errors[5:1]) | ~(|{errors[5:2], errors[0]}) | ~(|{errors[5:3], errors[1:0]}) | ~(|{errors[5:4], errors[2:0]}) | ~(|{errors[5], errors[3:0]}) | ~(|errors[4:0]);
    assign one_agrees = (&errors[5:1]) | (&{errors[5:2], errors[0]}) | (&{errors[5:3], errors[1:0]}) | (&{errors[5:4], errors[2:0]}) | (&{errors[5], errors[3:0]}) | (&errors[4:0]);
    assign flags_d = {one_differs | one_agrees, ~(|errors) | (errors == 6'h3f /* all */), one_agrees};

    spacelink_tc_receiver_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_flags (.aclk(aclk), .aresetn(aresetn), .d(flags_d), .q(flags_q));
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_tc_receiver_register #(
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
module spacelink_tc_receiver_ram #(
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
