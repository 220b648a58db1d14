// Checks the core that this command writes, or your own with its ports:
//   spacelink hdl tm_framer --scid 677 --vcid 0 --frame-length 32 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0 --idle-vcid 7 --ocf on --flush-frames 2 --priority none --tmr off --scid-port on
// Run it in this folder: iverilog -o tb scid_port_on_tb.v CORE.v && vvp tb
`timescale 1ns / 1ps
module spacelink_tm_framer_scid_port_on_tb;
    localparam INPUTS = 26, OUTPUTS = 97, CHANNELS = 1;
    // The number of cycles without a beat after which the core has finished all its work.
    localparam SETTLE_CYCLES = 80;
    // The most cycles for which the core may keep a frame's next octet back. Only a core with a cipher may do so.
    localparam LONGEST_PAUSE = 0;
    // The stimulus and the expected output. A word's first hex digit is 0 for a beat, 1 for a beat with tlast, 3 for a
    // reset, 4 for an octet to shift into the clcw input, or 5 to take one frame from the output. The second digit of
    // an input beat is the index of its packet source.
    reg [15:0] inputs[0:INPUTS-1];
    reg [11:0] outputs[0:OUTPUTS-1];
    reg aclk = 0, aresetn = 0, taking = 0;
    reg [32-1:0] clcw = 0;
    reg [15:0] lfsr = 16'hace1;
    // The packet sources may send the input words before the index `released`. Each source steps through those words,
    // and sends the ones for its own port.
    integer released = 1, output_index = 1, idle_cycles = 0, pause = 0;
    wire [15:0] step = released < INPUTS ? inputs[released] : 16'h3000;
    wire [7:0] data[0:CHANNELS-1];
    wire [CHANNELS-1:0] valid, ready, last, advances;
    wire [7:0] out_data;
    wire out_valid, out_last;
    wire accepts = taking && lfsr[7:6] != 0;

    genvar n;
    generate
        for (n = 0; n < CHANNELS; n = n + 1) begin : source
            integer index = 1;
            reg idles = 0;
            wire [15:0] word = inputs[index];
            wire is_own = word[15:13] == 0 && word[11:8] == n;
            assign valid[n] = aresetn && index < released && is_own && !idles;
            // The input is random while it is not valid, to check that the core ignores it.
            assign {last[n], data[n]} = valid[n] ? {word[12], word[7:0]} : lfsr[8:0];
            assign advances[n] = index < released && (!valid[n] || ready[n]);
            always @(posedge aclk) begin
                idles <= advances[n] && lfsr[15:14] == 0;
                if (!aresetn) index <= released;
                else if (advances[n] && !idles) index <= index + 1;
            end
        end
    endgenerate

    spacelink_tm_framer core (
        .aclk(aclk), .aresetn(aresetn),
        .s0_axis_tdata(data[0]), .s0_axis_tvalid(valid[0]), .s0_axis_tready(ready[0]), .s0_axis_tlast(last[0]),
        .scid(10'd677 ^ {10{aresetn}}),
        .clcw(clcw),
        .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(accepts), .m_axis_tlast(out_last)
    );

    initial $readmemh("scid_port_on_in.memh", inputs);
    initial $readmemh("scid_port_on_out.memh", outputs);
    always #5 aclk = !aclk;

    always @(posedge aclk) begin
        aresetn <= 1;
        lfsr <= {lfsr[14:0], lfsr[15] ^ lfsr[13] ^ lfsr[12] ^ lfsr[10]};
        idle_cycles <= taking || advances != 0 ? 0 : idle_cycles + 1;
        pause <= taking && out_valid === 1'b0 ? pause + 1 : 0;
        if (taking && out_valid === 1'b0) begin
            if (pause == LONGEST_PAUSE) $fatal(1, "FAIL: output word %0d does not come", output_index);
        end else if (taking) begin
            if (out_valid !== 1'b1 || {3'd0, out_last, out_data} !== outputs[output_index])
                $fatal(1, "FAIL: output word %0d is %h, expected %h",
                    output_index, {out_last, out_data}, outputs[output_index]);
            if (accepts) {output_index, taking} <= {output_index + 32'd1, !out_last};
        end else if (aresetn && step[15:12] == 3) begin
            {aresetn, released, output_index, idle_cycles} <= {1'b0, released + 32'd1, output_index + 32'd1, 32'd0};
            if (released == INPUTS) begin
                $display("PASS");
                $finish;
            end
        end else if (aresetn && (step[15:12] != 5 || (idle_cycles > SETTLE_CYCLES && advances == 0))) begin
            released <= released + 1;
            taking <= step[15:12] == 5;
            if (step[15:12] == 4) clcw <= {clcw, step[7:0]};
        end
    end
endmodule
