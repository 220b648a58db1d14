// Checks the core that this command writes, or your own with its ports:
//   spacelink hdl aes_gcm
// Run it in this folder: iverilog -o tb default_tb.v CORE.v && vvp tb
`timescale 1ns / 1ps
module spacelink_aes_gcm_default_tb;
    localparam INPUTS = 1170, OUTPUTS = 461, IN = 8, OUT = 8;
    // PERIOD is the minimum number of cycles from one input beat to the next. A test case fails after TIMEOUT cycles
    // without a transfer. A case that has given all its output ends after DRAIN_CYCLES cycles without one.
    localparam PERIOD = 1, TIMEOUT = 600, DRAIN_CYCLES = 300;
    // The stimulus and the expected output. A word's first hex digit is 0 for a beat, 1 for a beat with tlast, 2 for a
    // loss of the channel (input only), or 3 for the reset that begins a test case.
    reg [IN+3:0] inputs[0:INPUTS-1];
    reg [OUT+3:0] outputs[0:OUTPUTS-1];
    reg aclk = 0, aresetn = 0;
    integer input_index = 1, output_index = 1, gap = 0, idle_cycles = 0;
    wire [IN+3:0] word = input_index < INPUTS ? inputs[input_index] : 3 << IN;
    wire [OUT+3:0] expected = output_index < OUTPUTS ? outputs[output_index] : 3 << OUT;
    wire [3:0] kind = word[IN+3:IN];
    wire offered = aresetn && gap == 0 && kind != 3;
    wire is_complete = kind == 3 && expected[OUT+3:OUT] == 3;
    wire ready;
    wire valid, last;
    wire [7:0] data;
    wire [OUT+3:0] actual = {3'd0, last, data};

    // The handshake changes every 64 cycles: the source idles at random, or the consumer stalls at random, or both, or
    // neither. If the core has m_axis_tready, the first output beat of a case is always stalled for a cycle. `dice` is
    // the LFSR that makes the random choices.
    reg [15:0] dice = 16'hace1;
    reg [7:0] phase = 0;
    reg has_begun = 0, was_stalled = 0;
    wire source_idles = phase[6] && dice[15];
    wire accepts = has_begun && !(phase[7] && dice[7]);
    // The input data is inverted while no word is offered, to check that the core ignores it.
    wire [IN-1:0] symbols = offered ? word[IN-1:0] : ~word[IN-1:0];

    spacelink_aes_gcm core (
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

    initial $readmemh("default_in.memh", inputs);
    initial $readmemh("default_out.memh", outputs);
    always #5 aclk = !aclk;

    always @(posedge aclk) begin
        aresetn <= 1;
        idle_cycles <= idle_cycles + 1;
        phase <= phase + 1;
        dice <= {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
        has_begun <= aresetn && (has_begun || valid);
        was_stalled <= aresetn && valid && !accepts;
        if (gap > 0) gap <= gap - 1;
        if (offered && ready)
            {input_index, gap, idle_cycles} <= {input_index + 32'd1, PERIOD[31:0] - {31'd0, !source_idles}, 32'd0};
        if (aresetn && valid !== 1'b0) begin
            if (valid !== 1'b1 || actual !== expected)
                $fatal(1, "FAIL: output word %0d is %h, expected %h", output_index, actual, expected);
            if (accepts) {output_index, idle_cycles} <= {output_index + 32'd1, 32'd0};
        end else if (was_stalled) begin
            $fatal(1, "FAIL: output word %0d was withdrawn before it was taken", output_index);
        end else if (idle_cycles > (is_complete ? DRAIN_CYCLES : TIMEOUT)) begin
            if (!is_complete)
                $fatal(1, "FAIL: no progress at input word %0d, output word %0d", input_index, output_index);
            {aresetn, input_index, output_index, idle_cycles} <=
                {1'b0, input_index + 32'd1, output_index + 32'd1, 32'd0};
            if (input_index == INPUTS) begin
                $display("PASS");
                $finish;
            end
        end
    end
endmodule
