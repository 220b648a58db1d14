/* Reference vectors for: spacelink hdl tc_decoder --window 254 */
#ifndef SPACELINK_TC_DECODER_WINDOW_254_H
#define SPACELINK_TC_DECODER_WINDOW_254_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_tc_decoder_window_254_0_in_data[] = {
235,144,255,34,158,86,22,244,194,174,89,29,125,94,168,196,85,250,197,197,197,197,197,197,197,121,235,144,255,34,158,72,
233,38,242,2,45,45,211,11,124,218,130,64,72,231,65,1,132,85,85,90,197,197,197,197,197,197,197,121,235,144,255,34,
158,87,23,166,234,54,8,4,118,251,108,6,145,30,197,197,197,197,197,197,197,121,235,144,255,34,158,75,104,194,215,246,
75,154,17,171,41,135,79,96,19,79,233,75,85,85,85,34,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,9,
173,240,246,85,85,85,85,85,85,2,197,197,197,197,197,197,197,121,235,144,207,34,158,83,104,107,6,12,252,11,80,85,
85,85,85,80,197,197,197,197,197,197,197,121,235,144,207,34,158,93,104,233,74,252,92,85,85,85,85,85,85,244,197,197,
197,197,197,197,197,121,235,144,255,34,158,82,232,92,46,186,39,143,85,85,85,85,85,90,197,197,197,197,197,197,197,121,
235,144,207,34,158,93,104,233,74,252,92,85,85,85,85,85,85,244,197,197,197,197,197,197,197,121,235,144,255,34,158,87,
104,98,240,176,250,238,130,86,218,64,51,76,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_window_254_0_in[] = {
{"", 2208, spacelink_tc_decoder_window_254_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_window_254_0_stages_data[] = {
0,27,0,12,126,29,196,172,113,244,113,9,245,11,0,27,0,18,129,207,244,216,65,90,36,221,235,220,64,39,19,169,
63,251,27,0,27,0,13,127,79,236,253,104,255,212,205,55,207,0,27,0,17,0,43,209,190,246,152,132,136,182,17,27,
143,187,227,238,251,27,32,27,0,7,0,224,171,3,57,220,122,244,100,11,48,27,0,9,0,130,0,9,103,217,122,244,
100,11,48,27,0,7,0,0,76,169,57,220,122,244,100,11,0,27,0,8,128,181,40,210,227,220,122,244,100,11,48,27,
0,7,0,0,76,169,57,220,122,244,100,11,0,27,0,13,0,139,246,15,130,11,121,123,113,109,
0};
static const spacelink_packet spacelink_tc_decoder_window_254_0_stages[] = {
{"cltu_data", 1232, spacelink_tc_decoder_window_254_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_window_254_0_out_data[] = {
224,139,246,15,130,11,121,123,
0};
static const spacelink_packet spacelink_tc_decoder_window_254_0_out[] = {
{"", 8, spacelink_tc_decoder_window_254_0_out_data + 0},
{"", 56, spacelink_tc_decoder_window_254_0_out_data + 1},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_WINDOW_254_CASES 1
static const spacelink_case spacelink_tc_decoder_window_254[1] = {
{"window_and_lockout", spacelink_tc_decoder_window_254_0_in, spacelink_tc_decoder_window_254_0_stages, spacelink_tc_decoder_window_254_0_out,
 "[{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000800\"},{\"frame\":\"behind\",\"vcid\":0,\"clcw\":\"01000800\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002800\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002800\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01002a00\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01002c00\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000600\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002600\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000000\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000001\"}]"},
};
#endif
