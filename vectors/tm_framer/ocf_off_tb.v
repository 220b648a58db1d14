// Checks the core that this command writes, or your own with its ports:
//   spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 32 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0 --idle-vcid 7 --ocf off --flush-frames 2 --tmr off
// Run it in this folder: iverilog -o tb ocf_off_tb.v CORE.v && vvp tb
`timescale 1ns / 1ps
module spacelink_tm_framer_ocf_off_tb;
    localparam INPUTS = 235, OUTPUTS = 450, CHANNELS = 1;
    // The clocks without a beat after which the core has come to rest.
    localparam PATIENCE = 80;
    // A word's first digit is 0 for a beat, 1 for tlast, 3 for a reset, 4 for an octet of the CLCWs, and 5 to
    // take a frame. The second digit of an input beat is its channel.
    reg [15:0] inputs[0:INPUTS-1];
    reg [11:0] outputs[0:OUTPUTS-1];
    reg aclk = 0, aresetn = 0, taking = 0;
    reg [32-1:0] clcw = 0;
    reg [15:0] dice = 16'hace1;
    // The words before `released` belong to the sources, each of which looks for its own.
    integer released = 1, checked = 1, quiet = 0;
    wire [15:0] step = released < INPUTS ? inputs[released] : 16'h3000;
    wire [7:0] data[0:CHANNELS-1];
    wire [CHANNELS-1:0] valid, ready, last, moves;
    wire [7:0] out_data;
    wire out_valid, out_last;
    wire accepts = taking && dice[7:6] != 0;

    genvar n;
    generate
        for (n = 0; n < CHANNELS; n = n + 1) begin : source
            integer at = 1;
            reg idles = 0;
            wire [15:0] word = inputs[at];
            wire is_own = word[15:13] == 0 && word[11:8] == n;
            assign valid[n] = aresetn && at < released && is_own && !idles;
            // What is on the input while it is not valid must be ignored.
            assign {last[n], data[n]} = valid[n] ? {word[12], word[7:0]} : dice[8:0];
            assign moves[n] = at < released && (!valid[n] || ready[n]);
            always @(posedge aclk) begin
                idles <= moves[n] && dice[15:14] == 0;
                if (!aresetn) at <= released;
                else if (moves[n] && !idles) at <= at + 1;
            end
        end
    endgenerate

    spacelink_tm_framer core (
        .aclk(aclk), .aresetn(aresetn),
        .s0_axis_tdata(data[0]), .s0_axis_tvalid(valid[0]), .s0_axis_tready(ready[0]), .s0_axis_tlast(last[0]),
        .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(accepts), .m_axis_tlast(out_last)
    );

    initial $readmemh("ocf_off_in.memh", inputs);
    initial $readmemh("ocf_off_out.memh", outputs);
    always #5 aclk = !aclk;

    always @(posedge aclk) begin
        aresetn <= 1;
        dice <= {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
        quiet <= taking || moves != 0 ? 0 : quiet + 1;
        if (taking) begin
            if (out_valid !== 1'b1 || {3'd0, out_last, out_data} !== outputs[checked])
                $fatal(1, "FAIL: output word %0d is %h, expected %h", checked, {out_last, out_data}, outputs[checked]);
            if (accepts) {checked, taking} <= {checked + 32'd1, !out_last};
        end else if (aresetn && step[15:12] == 3) begin
            {aresetn, released, checked, quiet} <= {1'b0, released + 32'd1, checked + 32'd1, 32'd0};
            if (released == INPUTS) begin
                $display("PASS");
                $finish;
            end
        end else if (aresetn && (step[15:12] != 5 || (quiet > PATIENCE && moves == 0))) begin
            released <= released + 1;
            taking <= step[15:12] == 5;
            if (step[15:12] == 4) clcw <= {clcw, step[7:0]};
        end
    end
endmodule
