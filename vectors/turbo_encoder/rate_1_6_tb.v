// Checks the core that this command writes, or your own with its ports:
//   spacelink hdl turbo_encoder --tm-code turbo --rate 1/6 --frame-length 223
// Run it in this folder: iverilog -o tb rate_1_6_tb.v CORE.v && vvp tb
`timescale 1ns / 1ps
module spacelink_turbo_encoder_rate_1_6_tb;
    localparam INPUTS = 224, OUTPUTS = 1342, IN = 8, OUT = 8;
    // The fewest clocks from one input beat to the next. Clocks of silence after which a case has
    // failed, and after which one that has given all its output is over.
    localparam PERIOD = 1, PATIENCE = 9244, LINGER = 300;
    // A word's first digit is 0 for a beat, 1 for tlast, 2 for a lost channel, 3 for a reset.
    reg [IN+3:0] inputs[0:INPUTS-1];
    reg [OUT+3:0] outputs[0:OUTPUTS-1];
    reg aclk = 0, aresetn = 0;
    integer sent = 1, checked = 1, gap = 0, quiet = 0;
    wire [IN+3:0] word = sent < INPUTS ? inputs[sent] : 3 << IN;
    wire [OUT+3:0] expected = checked < OUTPUTS ? outputs[checked] : 3 << OUT;
    wire [3:0] kind = word[IN+3:IN];
    wire offered = aresetn && gap == 0 && kind != 3;
    wire is_complete = kind == 3 && expected[OUT+3:OUT] == 3;
    wire ready;
    wire valid, last;
    wire [7:0] data;
    wire [OUT+3:0] seen = {3'd0, last, data};

    // Each 64 clocks the source idles at random, or the consumer stalls, or both, or neither.
    // The first output beat of a case always waits for a clock.
    reg [15:0] dice = 16'hace1;
    reg [7:0] phase = 0;
    reg has_begun = 0, was_stalled = 0;
    wire idles = phase[6] && dice[15];
    wire accepts = has_begun && !(phase[7] && dice[7]);
    // What is on the input while it is not valid must be ignored.
    wire [IN-1:0] symbols = offered ? word[IN-1:0] : ~word[IN-1:0];

    spacelink_turbo_encoder core (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(symbols[7:0]),
        .s_axis_tvalid(offered && kind < 2),
        .s_axis_tready(ready),
        .s_axis_tlast((kind == 1) == offered),
        .m_axis_tdata(data),
        .m_axis_tvalid(valid),
        .m_axis_tready(accepts),
        .m_axis_tlast(last)
    );

    initial $readmemh("rate_1_6_in.memh", inputs);
    initial $readmemh("rate_1_6_out.memh", outputs);
    always #5 aclk = !aclk;

    always @(posedge aclk) begin
        aresetn <= 1;
        quiet <= quiet + 1;
        phase <= phase + 1;
        dice <= {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
        has_begun <= aresetn && (has_begun || valid);
        was_stalled <= aresetn && valid && !accepts;
        if (gap > 0) gap <= gap - 1;
        if (offered && ready) {sent, gap, quiet} <= {sent + 32'd1, PERIOD[31:0] - {31'd0, !idles}, 32'd0};
        if (aresetn && valid !== 1'b0) begin
            if (valid !== 1'b1 || seen !== expected)
                $fatal(1, "FAIL: output word %0d is %h, expected %h", checked, seen, expected);
            if (accepts) {checked, quiet} <= {checked + 32'd1, 32'd0};
        end else if (was_stalled) begin
            $fatal(1, "FAIL: output word %0d was withdrawn before it was taken", checked);
        end else if (quiet > (is_complete ? LINGER : PATIENCE)) begin
            if (!is_complete) $fatal(1, "FAIL: no progress at input word %0d, output word %0d", sent, checked);
            {aresetn, sent, checked, quiet} <= {1'b0, sent + 32'd1, checked + 32'd1, 32'd0};
            if (sent == INPUTS) begin
                $display("PASS");
                $finish;
            end
        end
    end
endmodule
