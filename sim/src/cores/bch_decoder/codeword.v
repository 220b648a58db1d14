// Monitors the words that enter bch_decoder, and checks the verdict and the output data for each word.
//
// `error` is a free input that says whether the channel inverted the current symbol, so the proof covers every way to
// split a received word into a sent word and an error pattern. A word is checked only if the sent word is a codeword:
// after its parity bits are complemented back, it must be a multiple of g(x) = (x + 1)(x^6 + x + 1). `pick` is a free
// input that chooses any one information bit to track through the decoder.
module spacelink_codeword_checker #(
    parameter BITS = 64,
    parameter CORRECTS = 1,
    parameter FILLER_CHECK = 0
) (
    input wire aclk,
    input wire aresetn,
    input wire error,
    input wire pick,
    input wire valid,
    input wire symbol,
    input wire done,
    input wire rejected,
    input wire out_valid,
    input wire out_symbol,
    input wire out_last,
    output wire wrong_verdict,
    output wire wrong_data,
    output wire [2:0] covered
);
    reg [5:0] index = 0, remainder = 0, error_place = 0, place = 0, out_index = 0;
    reg [1:0] errors = 0;
    reg odd = 0, ended = 0, must_accept = 0, must_reject = 0;
    reg picked = 0, sent_bit = 0, hit = 0;
    // The progress of the tracked bit. `arriving`: its word is being received. `judging`: the word has just had its
    // last symbol, and must be accepted. `leaving`: the word is being output.
    reg arriving = 0, judging = 0, leaving = 0;
    reg [6:0] due = 0;

    wire sent = symbol ^ error;
    wire coded = sent ^ (index >= BITS - 8);
    wire ends = valid && index == BITS - 1;
    wire is_codeword = remainder == 0 && !odd;
    wire correctable = errors == 0 || (errors == 1 && CORRECTS && !(FILLER_CHECK && symbol));
    wire compared = leaving && out_valid && out_index == place;

    always @(posedge aclk) begin
        if (!aresetn || ends) begin
            {index, remainder, errors, odd} <= 0;
        end else if (valid) begin
            index <= index + 1;
            remainder <= {remainder[4:0], coded} ^ (remainder[5] ? 6'h03 : 6'h00);
            odd <= odd ^ coded;
            if (error && errors != 3) {errors, error_place} <= {errors + 2'd1, index};
        end
        ended <= aresetn && ends;
        must_accept <= aresetn && ends && is_codeword && correctable;
        must_reject <= aresetn && ends && is_codeword && !correctable && errors != 3;

        if (!aresetn) {picked, arriving, judging, leaving, out_index, due} <= 0;
        else begin
            if (!picked && pick && valid && index < BITS - 8) begin
                {picked, arriving, place, sent_bit, hit} <= {2'b11, index, sent, error};
            end
            if (ends) arriving <= 0;
            judging <= arriving && ends && is_codeword && correctable;
            if (judging) leaving <= 1;
            else if (compared) leaving <= 0;
            if (out_valid) out_index <= out_last ? 0 : out_index + 1;
            // The bits of an accepted word come out in consecutive cycles, starting two cycles after its verdict.
            if (done && !rejected) due <= BITS - 7;
            else if (due != 0) due <= due - 1;
        end
    end
    assign wrong_verdict = done != ended || (must_accept && rejected) || (must_reject && !rejected);
    assign wrong_data = out_valid != (due != 0 && due != BITS - 7)
        || (out_valid && out_last != (due == 1)) || (compared && out_symbol != sent_bit);
    assign covered = {compared && (hit || !CORRECTS), must_reject, must_accept};
endmodule
