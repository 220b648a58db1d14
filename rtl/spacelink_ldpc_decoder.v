// spacelink_ldpc_decoder: the ldpc_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Configuration:
//   --code ldpc128
//   --iterations 64
//   --ldpc-decoder compact
//   --tmr off
//
// Ports (one clock; the reset is synchronous and active low):
//   in    1  aclk
//   in    1  aresetn
//   in    8  s_axis_tdata
//   in    1  s_axis_tvalid
//   out   1  s_axis_tready
//   out   1  m_axis_tdata
//   out   1  m_axis_tvalid
//   in    1  m_axis_tready
//   out   1  m_axis_tlast
//   out   1  success
//   out   8  iterations

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Decodes LDPC codewords that follow each other from reset.
module spacelink_ldpc_decoder (
    input wire aclk,
    input wire aresetn,
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire success,
    output wire [7:0] iterations
);
    wire [7:0] quantizer_symbol;
    wire [5:0] quantizer_value;
    wire [5:0] decoder_value;
    wire decoder_valid;
    wire decoder_ready;
    wire decoder_clear;
    wire decoder_m_axis_tdata;
    wire decoder_m_axis_tvalid;
    wire decoder_m_axis_tready;
    wire decoder_m_axis_tlast;
    wire decoder_success;
    wire [7:0] decoder_iterations;

    assign s_axis_tready = decoder_ready;
    assign m_axis_tdata = decoder_m_axis_tdata;
    assign m_axis_tvalid = decoder_m_axis_tvalid;
    assign m_axis_tlast = decoder_m_axis_tlast;
    assign success = decoder_success;
    assign iterations = decoder_iterations;
    assign quantizer_symbol = s_axis_tdata;
    assign decoder_value = quantizer_value;
    assign decoder_valid = s_axis_tvalid;
    assign decoder_clear = 1'b0;
    assign decoder_m_axis_tready = m_axis_tready;

    spacelink_ldpc_decoder_quantizer u_quantizer (.symbol(quantizer_symbol), .value(quantizer_value));
    spacelink_ldpc_decoder_decoder u_decoder (
        .aclk(aclk),
        .aresetn(aresetn),
        .value(decoder_value),
        .valid(decoder_valid),
        .ready(decoder_ready),
        .clear(decoder_clear),
        .m_axis_tdata(decoder_m_axis_tdata),
        .m_axis_tvalid(decoder_m_axis_tvalid),
        .m_axis_tready(decoder_m_axis_tready),
        .m_axis_tlast(decoder_m_axis_tlast),
        .success(decoder_success),
        .iterations(decoder_iterations)
    );
endmodule

// Layered message passing, with an early stop.
module spacelink_ldpc_decoder_decoder (
    input wire aclk,
    input wire aresetn,
    input wire [5:0] value,
    input wire valid,
    output wire ready,
    input wire clear,
    output wire m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    output wire success,
    output wire [7:0] iterations
);
    wire advance;
    wire take;
    wire send;
    reg [8:0] channel;
    wire any_noisy;
    wire phases_step;
    wire phases_cut;
    wire phases_restart;
    wire phases_checking;
    wire phases_ending;
    wire [6:0] phases_index;
    wire schedule_running;
    wire schedule_valid;
    wire [8:0] schedule_number;
    wire [6:0] schedule_variable;
    wire totals_advance;
    wire totals_read;
    wire [6:0] totals_read_bit;
    wire [8:0] totals_read_data_0;
    wire totals_write;
    wire totals_write_all;
    wire [6:0] totals_write_bit;
    reg [8:0] totals_write_data_0;
    wire messages_write;
    wire [8:0] messages_write_address;
    wire [7:0] messages_write_data;
    wire messages_read;
    wire [8:0] messages_read_address;
    wire [7:0] messages_read_data;
    wire lane_0_live;
    wire [8:0] lane_0_total;
    wire [7:0] lane_0_memory;
    wire [2:0] lane_0_gather_place;
    wire [2:0] lane_0_scatter_place;
    wire lane_0_gathering;
    wire [7:0] lane_0_new_memory;
    wire [8:0] lane_0_new_total;
    wire lane_0_noisy;
    reg running_d;
    wire running_q;
    reg first_d;
    wire first_q;
    reg [6:0] count_d;
    wire [6:0] count_q;
    reg noisy_d;
    wire noisy_q;
    wire iteration_ended_d;
    wire iteration_ended_q;
    wire loading_d;
    wire loading_q;
    wire [5:0] loaded_d;
    wire [5:0] loaded_q;
    reg [2:0] sending_d;
    wire [2:0] sending_q;
    reg [2:0] sending_last_d;
    wire [2:0] sending_last_q;
    reg [6:0] read_bit_d;
    wire [6:0] read_bit_q;
    wire [8:0] read_number_d;
    wire [8:0] read_number_q;
    reg [14:0] edges_d;
    wire [14:0] edges_q;
    wire remembered_d;
    wire remembered_q;
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    reg [2:0] gather_place_d;
    wire [2:0] gather_place_q;
    reg [2:0] scatter_place_d;
    wire [2:0] scatter_place_q;
    wire bit_line_shift;
    wire bit_line_live;
    wire [6:0] bit_line_d;
    wire [6:0] bit_line_q;
    reg [6:0] write_bit_d;
    wire [6:0] write_bit_q;
    reg [8:0] write_number_d;
    wire [8:0] write_number_q;
    wire iteration_ends_d;
    wire iteration_ends_q;

    assign ready = ~phases_checking & ~(|sending_q);
    assign m_axis_tdata = ~totals_read_data_0[8];
    assign m_axis_tvalid = sending_q[2];
    assign m_axis_tlast = sending_last_q[2];
    assign success = ~noisy_q;
    assign iterations = {1'b0, count_q};
    assign advance = ~sending_q[2] | m_axis_tready;
    assign take = valid & ready;
    assign send = phases_checking & ~running_q & advance;
    always @(*) begin
        channel = {4'h0, loaded_q[4:0]};
        if (loaded_q[5]) begin
            channel = ~channel + 9'h001;
        end
    end
    assign any_noisy = lane_0_noisy;
    assign phases_step = take | send;
    assign phases_cut = 1'b0;
    assign phases_restart = clear;
    assign schedule_running = running_q;
    assign totals_advance = advance;
    assign totals_read = edges_q[0] | sending_q[0];
    assign totals_read_bit = read_bit_q;
    assign totals_write = loading_q | edges_q[14];
    assign totals_write_all = ~loading_q;
    assign totals_write_bit = write_bit_q;
    always @(*) begin
        totals_write_data_0 = lane_0_new_total;
        if (loading_q) begin
            totals_write_data_0 = channel;
        end
    end
    assign messages_write = edges_q[13];
    assign messages_write_address = write_number_q;
    assign messages_write_data = lane_0_new_memory;
    assign messages_read = edges_q[0] & ~first_q;
    assign messages_read_address = read_number_q;
    assign lane_0_live = running_q;
    assign lane_0_total = totals_read_data_0;
    assign lane_0_memory = memory_q;
    assign lane_0_gather_place = gather_place_q;
    assign lane_0_scatter_place = scatter_place_q;
    assign lane_0_gathering = edges_q[4];
    always @(*) begin
        running_d = running_q;
        if (~phases_checking | clear) begin
            running_d = take & phases_ending & ~clear;
        end else if (iteration_ended_q) begin
            running_d = running_q & noisy_q & ~count_q[6];
        end
    end
    always @(*) begin
        first_d = first_q;
        if (loading_q) begin
            first_d = 1'b1;
        end else if (edges_q[0] & (read_number_q == 9'h1ff /* last_number */)) begin
            first_d = 1'b0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (loading_q) begin
            count_d = 7'h00;
        end else if (iteration_ends_q) begin
            count_d = count_q + 7'h01;
        end
    end
    always @(*) begin
        noisy_d = noisy_q;
        if (loading_q) begin
            noisy_d = 1'b0;
        end else if (edges_q[14]) begin
            noisy_d = noisy_q | any_noisy;
        end else if (iteration_ended_q & ~count_q[6]) begin
            noisy_d = 1'b0;
        end
    end
    assign iteration_ended_d = iteration_ends_q;
    assign loading_d = take;
    assign loaded_d = value;
    always @(*) begin
        sending_d = sending_q;
        if (clear) begin
            sending_d = 3'h0;
        end else if (advance) begin
            sending_d = {sending_q[1:0], send};
        end
    end
    always @(*) begin
        sending_last_d = sending_last_q;
        if (~clear) begin
            if (advance) begin
                sending_last_d = {sending_last_q[1:0], phases_ending};
            end
        end
    end
    always @(*) begin
        read_bit_d = read_bit_q;
        if (running_q) begin
            read_bit_d = schedule_variable;
        end else if (advance) begin
            read_bit_d = phases_index;
        end
    end
    assign read_number_d = schedule_number;
    always @(*) begin
        if (running_q) begin
            edges_d = {edges_q[13:0], schedule_valid};
        end else begin
            edges_d = 15'h0000;
        end
    end
    assign remembered_d = messages_read;
    always @(*) begin
        memory_d = 8'h00;
        if (remembered_q) begin
            memory_d = messages_read_data;
        end
    end
    always @(*) begin
        if (running_q) begin
            gather_place_d = gather_place_q + {2'h0, edges_q[4]};
        end else begin
            gather_place_d = 3'h0;
        end
    end
    always @(*) begin
        if (running_q) begin
            scatter_place_d = scatter_place_q + {2'h0, edges_q[12]};
        end else begin
            scatter_place_d = 3'h0;
        end
    end
    assign bit_line_shift = 1'b1;
    assign bit_line_live = running_q;
    assign bit_line_d = read_bit_q;
    always @(*) begin
        if (running_q) begin
            write_bit_d = bit_line_q;
        end else begin
            write_bit_d = phases_index;
        end
    end
    always @(*) begin
        if (running_q) begin
            write_number_d = write_number_q + {8'h00, edges_q[13]};
        end else begin
            write_number_d = 9'h000;
        end
    end
    assign iteration_ends_d = edges_q[13] & (write_number_q == 9'h1ff /* last_number */);

    spacelink_ldpc_decoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .restart(phases_restart),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );
    spacelink_ldpc_decoder_schedule u_schedule (
        .aclk(aclk),
        .aresetn(aresetn),
        .running(schedule_running),
        .valid(schedule_valid),
        .number(schedule_number),
        .variable(schedule_variable)
    );
    spacelink_ldpc_decoder_totals u_totals (
        .aclk(aclk),
        .aresetn(aresetn),
        .advance(totals_advance),
        .read(totals_read),
        .read_bit(totals_read_bit),
        .read_data_0(totals_read_data_0),
        .write(totals_write),
        .write_all(totals_write_all),
        .write_bit(totals_write_bit),
        .write_data_0(totals_write_data_0)
    );
    spacelink_ldpc_decoder_ram #(.WIDTH(8), .ADDRESS(9), .CLOCKED(1'b1)) u_messages (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(messages_write),
        .write_address(messages_write_address),
        .write_data(messages_write_data),
        .read(messages_read),
        .read_address(messages_read_address),
        .read_data(messages_read_data)
    );
    spacelink_ldpc_decoder_check_node u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .live(lane_0_live),
        .total(lane_0_total),
        .memory(lane_0_memory),
        .gather_place(lane_0_gather_place),
        .scatter_place(lane_0_scatter_place),
        .gathering(lane_0_gathering),
        .new_memory(lane_0_new_memory),
        .new_total(lane_0_new_total),
        .noisy(lane_0_noisy)
    );
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_running (.aclk(aclk), .aresetn(aresetn), .d(running_d), .q(running_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));
    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_noisy (.aclk(aclk), .aresetn(aresetn), .d(noisy_d), .q(noisy_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_iteration_ended (.aclk(aclk), .aresetn(aresetn), .d(iteration_ended_d), .q(iteration_ended_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_loading (.aclk(aclk), .aresetn(aresetn), .d(loading_d), .q(loading_q));
    spacelink_ldpc_decoder_register #(.WIDTH(6)) u_loaded (.aclk(aclk), .aresetn(aresetn), .d(loaded_d), .q(loaded_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_sending (.aclk(aclk), .aresetn(aresetn), .d(sending_d), .q(sending_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_sending_last (.aclk(aclk), .aresetn(aresetn), .d(sending_last_d), .q(sending_last_q));
    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_read_bit (.aclk(aclk), .aresetn(aresetn), .d(read_bit_d), .q(read_bit_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESETS(1'b1), .VALUE(9'h0)) u_read_number (.aclk(aclk), .aresetn(aresetn), .d(read_number_d), .q(read_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(15), .RESETS(1'b1), .VALUE(15'h0)) u_edges (.aclk(aclk), .aresetn(aresetn), .d(edges_d), .q(edges_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_remembered (.aclk(aclk), .aresetn(aresetn), .d(remembered_d), .q(remembered_q));
    spacelink_ldpc_decoder_register #(.WIDTH(8)) u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_gather_place (.aclk(aclk), .aresetn(aresetn), .d(gather_place_d), .q(gather_place_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_scatter_place (.aclk(aclk), .aresetn(aresetn), .d(scatter_place_d), .q(scatter_place_q));
    spacelink_ldpc_decoder_delay_line #(.WIDTH(7), .DEPTH(13)) u_bit_line (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(bit_line_shift),
        .live(bit_line_live),
        .d(bit_line_d),
        .q(bit_line_q)
    );
    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_write_bit (.aclk(aclk), .aresetn(aresetn), .d(write_bit_d), .q(write_bit_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESETS(1'b1), .VALUE(9'h0)) u_write_number (.aclk(aclk), .aresetn(aresetn), .d(write_number_d), .q(write_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_iteration_ends (.aclk(aclk), .aresetn(aresetn), .d(iteration_ends_d), .q(iteration_ends_q));
endmodule

// Self-corrected min-sum for one row at a time.
module spacelink_ldpc_decoder_check_node (
    input wire aclk,
    input wire aresetn,
    input wire live,
    input wire [8:0] total,
    input wire [7:0] memory,
    input wire [2:0] gather_place,
    input wire [2:0] scatter_place,
    input wire gathering,
    output wire [7:0] new_memory,
    output wire [8:0] new_total,
    output wire noisy
);
    wire kept;
    reg [8:0] absolute;
    reg [4:0] next_least;
    reg [4:0] next_second;
    reg [2:0] next_place;
    reg [5:0] chosen;
    wire [8:0] extrinsic_d;
    wire [8:0] extrinsic_q;
    wire [2:0] history_d;
    wire [2:0] history_q;
    reg [4:0] size_d;
    wire [4:0] size_q;
    wire [1:0] signs_d;
    wire [1:0] signs_q;
    reg [4:0] least_d;
    wire [4:0] least_q;
    reg [4:0] second_d;
    wire [4:0] second_q;
    reg [2:0] least_place_d;
    wire [2:0] least_place_q;
    reg [1:0] parities_d;
    wire [1:0] parities_q;
    reg [4:0] row_least_d;
    wire [4:0] row_least_q;
    reg [4:0] row_second_d;
    wire [4:0] row_second_q;
    reg [2:0] row_place_d;
    wire [2:0] row_place_q;
    reg [1:0] row_parities_d;
    wire [1:0] row_parities_q;
    wire waiting_shift;
    wire waiting_live;
    wire [10:0] waiting_d;
    wire [10:0] waiting_q;
    wire [10:0] waited_d;
    wire [10:0] waited_q;
    reg [5:0] message_d;
    wire [5:0] message_q;
    wire failed_d;
    wire failed_q;
    wire [8:0] sum_d;
    wire [8:0] sum_q;
    wire [1:0] before_d;
    wire [1:0] before_q;
    wire unused = &{absolute[8]};

    assign new_memory = {waited_q[10], waited_q[8], message_q};
    assign new_total = sum_q;
    assign noisy = before_q[1] | (before_q[0] ^ sum_q[8]) | ~(|sum_q);
    assign kept = (|extrinsic_q) & (~history_q[1] | (history_q[0] == extrinsic_q[8]));
    always @(*) begin
        absolute = extrinsic_q;
        if (extrinsic_q[8]) begin
            absolute = ~extrinsic_q + 9'h001;
        end
    end
    always @(*) begin
        next_least = least_q;
        if (size_q < least_q) begin
            next_least = size_q;
        end
    end
    always @(*) begin
        next_second = second_q;
        if (size_q < least_q) begin
            next_second = least_q;
        end else if (size_q < second_q) begin
            next_second = size_q;
        end
    end
    always @(*) begin
        next_place = least_place_q;
        if (size_q < least_q) begin
            next_place = gather_place;
        end
    end
    always @(*) begin
        chosen = {1'b0, row_least_q};
        if (scatter_place == row_place_q) begin
            chosen = {1'b0, row_second_q};
        end
    end
    assign extrinsic_d = total - {memory[5], memory[5], memory[5], memory[5:0]};
    assign history_d = {total[8], memory[7:6]};
    always @(*) begin
        if (~kept) begin
            size_d = 5'h00;
        end else if (|absolute[7:5]) begin
            size_d = 5'h1f;
        end else begin
            size_d = absolute[4:0];
        end
    end
    assign signs_d = {history_q[2], extrinsic_q[8]};
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            least_d = 5'h1f;
        end else begin
            least_d = next_least;
        end
    end
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            second_d = 5'h1f;
        end else begin
            second_d = next_second;
        end
    end
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            least_place_d = 3'h0;
        end else begin
            least_place_d = next_place;
        end
    end
    always @(*) begin
        if ((&gather_place) | ~gathering) begin
            parities_d = 2'h0;
        end else begin
            parities_d = parities_q ^ signs_q;
        end
    end
    always @(*) begin
        row_least_d = row_least_q;
        if (&gather_place) begin
            row_least_d = next_least;
        end
    end
    always @(*) begin
        row_second_d = row_second_q;
        if (&gather_place) begin
            row_second_d = next_second;
        end
    end
    always @(*) begin
        row_place_d = row_place_q;
        if (&gather_place) begin
            row_place_d = next_place;
        end
    end
    always @(*) begin
        row_parities_d = row_parities_q;
        if (&gather_place) begin
            row_parities_d = parities_q ^ signs_q;
        end
    end
    assign waiting_shift = 1'b1;
    assign waiting_live = live;
    assign waiting_d = {kept, history_q[2], extrinsic_q};
    assign waited_d = waiting_q;
    always @(*) begin
        message_d = chosen;
        if (row_parities_q[0] ^ waiting_q[8]) begin
            message_d = ~chosen + 6'h01;
        end
    end
    assign failed_d = row_parities_q[1];
    assign sum_d = waited_q[8:0] + {message_q[5], message_q[5], message_q[5], message_q};
    assign before_d = {failed_q, waited_q[9]};

    spacelink_ldpc_decoder_register #(.WIDTH(9)) u_extrinsic (.aclk(aclk), .aresetn(aresetn), .d(extrinsic_d), .q(extrinsic_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3)) u_history (.aclk(aclk), .aresetn(aresetn), .d(history_d), .q(history_q));
    spacelink_ldpc_decoder_register #(.WIDTH(5)) u_size (.aclk(aclk), .aresetn(aresetn), .d(size_d), .q(size_q));
    spacelink_ldpc_decoder_register #(.WIDTH(2)) u_signs (.aclk(aclk), .aresetn(aresetn), .d(signs_d), .q(signs_q));
    spacelink_ldpc_decoder_register #(.WIDTH(5)) u_least (.aclk(aclk), .aresetn(aresetn), .d(least_d), .q(least_q));
    spacelink_ldpc_decoder_register #(.WIDTH(5)) u_second (.aclk(aclk), .aresetn(aresetn), .d(second_d), .q(second_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3)) u_least_place (.aclk(aclk), .aresetn(aresetn), .d(least_place_d), .q(least_place_q));
    spacelink_ldpc_decoder_register #(.WIDTH(2)) u_parities (.aclk(aclk), .aresetn(aresetn), .d(parities_d), .q(parities_q));
    spacelink_ldpc_decoder_register #(.WIDTH(5)) u_row_least (.aclk(aclk), .aresetn(aresetn), .d(row_least_d), .q(row_least_q));
    spacelink_ldpc_decoder_register #(.WIDTH(5)) u_row_second (.aclk(aclk), .aresetn(aresetn), .d(row_second_d), .q(row_second_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3)) u_row_place (.aclk(aclk), .aresetn(aresetn), .d(row_place_d), .q(row_place_q));
    spacelink_ldpc_decoder_register #(.WIDTH(2)) u_row_parities (.aclk(aclk), .aresetn(aresetn), .d(row_parities_d), .q(row_parities_q));
    spacelink_ldpc_decoder_delay_line #(.WIDTH(11), .DEPTH(9)) u_waiting (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(waiting_shift),
        .live(waiting_live),
        .d(waiting_d),
        .q(waiting_q)
    );
    spacelink_ldpc_decoder_register #(.WIDTH(11)) u_waited (.aclk(aclk), .aresetn(aresetn), .d(waited_d), .q(waited_q));
    spacelink_ldpc_decoder_register #(.WIDTH(6)) u_message (.aclk(aclk), .aresetn(aresetn), .d(message_d), .q(message_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1)) u_failed (.aclk(aclk), .aresetn(aresetn), .d(failed_d), .q(failed_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9)) u_sum (.aclk(aclk), .aresetn(aresetn), .d(sum_d), .q(sum_q));
    spacelink_ldpc_decoder_register #(.WIDTH(2)) u_before (.aclk(aclk), .aresetn(aresetn), .d(before_d), .q(before_q));
endmodule

// Banks of total beliefs, and the rotations to and from the lanes.
module spacelink_ldpc_decoder_totals (
    input wire aclk,
    input wire aresetn,
    input wire advance,
    input wire read,
    input wire [6:0] read_bit,
    output wire [8:0] read_data_0,
    input wire write,
    input wire write_all,
    input wire [6:0] write_bit,
    input wire [8:0] write_data_0
);
    wire bank_0_write;
    wire [6:0] bank_0_write_address;
    wire [8:0] bank_0_write_data;
    wire bank_0_read;
    wire [6:0] bank_0_read_address;
    wire [8:0] bank_0_read_data;
    wire from_banks_amount;
    wire [8:0] from_banks_x_0;
    wire [8:0] from_banks_y_0;
    wire to_banks_amount;
    wire [8:0] to_banks_x_0;
    wire [8:0] to_banks_y_0;
    reg read_bank_d;
    wire read_bank_q;
    reg [8:0] fetched_0_d;
    wire [8:0] fetched_0_q;
    wire unused = &{write_all};

    assign read_data_0 = fetched_0_q;
    assign bank_0_write = write;
    assign bank_0_write_address = write_bit;
    assign bank_0_write_data = to_banks_y_0;
    assign bank_0_read = read & advance;
    assign bank_0_read_address = read_bit;
    assign from_banks_amount = read_bank_q;
    assign from_banks_x_0 = bank_0_read_data;
    assign to_banks_amount = 1'b0;
    assign to_banks_x_0 = write_data_0;
    always @(*) begin
        read_bank_d = read_bank_q;
        if (advance) begin
            read_bank_d = 1'b0;
        end
    end
    always @(*) begin
        fetched_0_d = fetched_0_q;
        if (advance) begin
            fetched_0_d = from_banks_y_0;
        end
    end

    spacelink_ldpc_decoder_ram #(.WIDTH(9), .ADDRESS(7), .CLOCKED(1'b1)) u_bank_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(bank_0_write),
        .write_address(bank_0_write_address),
        .write_data(bank_0_write_data),
        .read(bank_0_read),
        .read_address(bank_0_read_address),
        .read_data(bank_0_read_data)
    );
    spacelink_ldpc_decoder_rotator u_from_banks (.amount(from_banks_amount), .x_0(from_banks_x_0), .y_0(from_banks_y_0));
    spacelink_ldpc_decoder_rotator u_to_banks (.amount(to_banks_amount), .x_0(to_banks_x_0), .y_0(to_banks_y_0));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_read_bank (.aclk(aclk), .aresetn(aresetn), .d(read_bank_d), .q(read_bank_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9)) u_fetched_0 (.aclk(aclk), .aresetn(aresetn), .d(fetched_0_d), .q(fetched_0_q));
endmodule

// Rotates the lanes.
module spacelink_ldpc_decoder_rotator (
    input wire amount,
    input wire [8:0] x_0,
    output wire [8:0] y_0
);
    wire [8:0] stage_0;
    wire unused = &{amount};

    assign y_0 = stage_0;
    assign stage_0 = x_0;
endmodule

// Walks the parity-check matrix, a group of rows at a time.
module spacelink_ldpc_decoder_schedule (
    input wire aclk,
    input wire aresetn,
    input wire running,
    output wire valid,
    output wire [8:0] number,
    output wire [6:0] variable
);
    wire [3:0] row;
    wire [4:0] entry;
    reg [8:0] count_d;
    wire [8:0] count_q;
    reg [3:0] rest_d;
    wire [3:0] rest_q;
    wire issued_d;
    wire issued_q;
    wire [8:0] issued_number_d;
    wire [8:0] issued_number_q;
    wire [2:0] column_d;
    wire [2:0] column_q;
    wire [3:0] shift_d;
    wire [3:0] shift_q;
    wire [250:0] whole_0 = 251'h605040303020100070504030202010007060403020101000706050302010000 /* columns */ >> {entry, 3'h0};
    wire [240:0] whole_1 = 241'h10e0d0009010003000b0e0f00010407000001000f0006000d00060e020700 /* shifts */ >> {entry, 3'h0};
    wire unused = &{whole_0[250:3], whole_1[240:4]};

    assign valid = issued_q;
    assign number = issued_number_q;
    assign variable = {column_q, row + shift_q};
    assign row = {issued_number_q[5:3], issued_number_q[6]};
    assign entry = {count_q[8:7], count_q[2:0]};
    always @(*) begin
        count_d = count_q;
        if (~running) begin
            count_d = 9'h000;
        end else if (~rest_q[3]) begin
            count_d = count_q + 9'h001;
        end
    end
    always @(*) begin
        if (~running) begin
            rest_d = 4'h0;
        end else if (rest_q[3]) begin
            rest_d = rest_q + 4'h1;
        end else begin
            rest_d = {&count_q[5:0], 3'h0};
        end
    end
    assign issued_d = running & ~rest_q[3];
    assign issued_number_d = count_q;
    assign column_d = whole_0[2:0];
    assign shift_d = whole_1[3:0];

    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESETS(1'b1), .VALUE(9'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_rest (.aclk(aclk), .aresetn(aresetn), .d(rest_d), .q(rest_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_issued (.aclk(aclk), .aresetn(aresetn), .d(issued_d), .q(issued_q));
    spacelink_ldpc_decoder_register #(.WIDTH(9), .RESETS(1'b1), .VALUE(9'h0)) u_issued_number (.aclk(aclk), .aresetn(aresetn), .d(issued_number_d), .q(issued_number_q));
    spacelink_ldpc_decoder_register #(.WIDTH(3), .RESETS(1'b1), .VALUE(3'h0)) u_column (.aclk(aclk), .aresetn(aresetn), .d(column_d), .q(column_q));
    spacelink_ldpc_decoder_register #(.WIDTH(4), .RESETS(1'b1), .VALUE(4'h0)) u_shift (.aclk(aclk), .aresetn(aresetn), .d(shift_d), .q(shift_q));
endmodule

// Counts the beats of a block's data and check parts.
module spacelink_ldpc_decoder_phases (
    input wire aclk,
    input wire aresetn,
    input wire step,
    input wire cut,
    input wire restart,
    output wire checking,
    output wire ending,
    output wire [6:0] index
);
    wire turns;
    reg nearly;
    reg next_is_single;
    reg [6:0] count_d;
    wire [6:0] count_q;
    reg check_d;
    wire check_q;
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;
    assign turns = last_q | cut;
    always @(*) begin
        if (checking) begin
            nearly = &count_q[5:1];
        end else begin
            nearly = &count_q[6:1];
        end
    end
    always @(*) begin
        next_is_single = 1'b0;
        if (~checking) begin
            next_is_single = 1'b0;
        end
    end
    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 7'h00;
        end else if (step) begin
            if (turns) begin
                count_d = 7'h00;
            end else begin
                count_d = count_q + 7'h01;
            end
        end
    end
    always @(*) begin
        check_d = check_q;
        if (restart) begin
            check_d = 1'b0;
        end else if (step) begin
            check_d = check_q ^ turns;
        end
    end
    always @(*) begin
        last_d = last_q;
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = (turns & next_is_single) | (~turns & nearly);
        end
    end

    spacelink_ldpc_decoder_register #(.WIDTH(7), .RESETS(1'b1), .VALUE(7'h0)) u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_ldpc_decoder_register #(.WIDTH(1), .RESETS(1'b1), .VALUE(1'h0)) u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Gives a soft symbol a sign and five bits of magnitude.
module spacelink_ldpc_decoder_quantizer (
    input wire [7:0] symbol,
    output wire [5:0] value
);
    reg [7:0] folded;
    reg rounds_up;
    reg [4:0] size;
    wire unused = &{folded[1:0], folded[7]};

    assign value = {symbol[7], size};
    always @(*) begin
        if (symbol[7]) begin
            folded = ~symbol;
        end else begin
            folded = symbol;
        end
    end
    always @(*) begin
        if (symbol[7]) begin
            rounds_up = ~(&symbol[1:0]);
        end else begin
            rounds_up = symbol[1];
        end
    end
    always @(*) begin
        size = folded[6:2];
        if (rounds_up & ~(&folded[6:2])) begin
            size = size + 5'h01;
        end
    end
endmodule

// Flip-flops, with a synchronous reset if RESETS is set.
module spacelink_ldpc_decoder_register #(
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

// A shift register with no reset and no taps, so that it can become SRLs.
module spacelink_ldpc_decoder_delay_line #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire shift,
    input wire live,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    reg [WIDTH*DEPTH-1:0] state;
    wire [WIDTH*DEPTH-1:0] shifted;
    wire unused = &{aresetn, live};

    assign {q, shifted} = {state, d};
    always @(posedge aclk) if (shift) state <= shifted;
endmodule

// A memory with one write port and one read port. The read is registered if CLOCKED is set.
module spacelink_ldpc_decoder_ram #(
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
