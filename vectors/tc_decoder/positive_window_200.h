/* Reference vectors for: spacelink hdl tc_decoder --window 200 --positive-window 200 */
#ifndef SPACELINK_TC_DECODER_POSITIVE_WINDOW_200_H
#define SPACELINK_TC_DECODER_POSITIVE_WINDOW_200_H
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

static const uint8_t spacelink_tc_decoder_positive_window_200_0_in_data[] = {
235,144,255,34,158,86,175,244,194,54,89,29,125,94,113,124,85,26,197,197,197,197,197,197,197,121,235,144,255,34,158,72,
104,38,242,176,45,45,211,11,124,218,130,64,72,231,65,241,71,85,85,238,197,197,197,197,197,197,197,121,235,144,255,34,
158,87,160,166,234,198,8,4,118,251,108,122,212,86,197,197,197,197,197,197,197,121,235,144,255,34,158,75,104,194,215,246,
75,154,17,171,41,135,79,96,19,79,233,75,85,85,85,34,197,197,197,197,197,197,197,121,235,144,223,34,158,93,104,9,
173,240,246,85,85,85,85,85,85,2,197,197,197,197,197,197,197,121,235,144,207,34,158,83,104,107,6,12,252,11,80,85,
85,85,85,80,197,197,197,197,197,197,197,121,235,144,207,34,158,93,104,233,74,252,92,85,85,85,85,85,85,244,197,197,
197,197,197,197,197,121,235,144,255,34,158,82,151,92,46,212,211,182,85,85,85,85,85,84,197,197,197,197,197,197,197,121,
235,144,207,34,158,93,104,233,74,252,92,85,85,85,85,85,85,244,197,197,197,197,197,197,197,121,235,144,255,34,158,87,
104,98,240,176,250,238,130,86,218,64,51,76,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_positive_window_200_0_in[] = {
{"", 2208, spacelink_tc_decoder_positive_window_200_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_positive_window_200_0_stages_data[] = {
0,27,0,12,199,29,196,172,113,244,113,208,77,11,0,27,0,18,0,207,244,216,65,90,36,221,235,220,64,39,19,89,
252,251,27,0,27,0,13,200,79,236,253,104,255,212,205,75,138,0,27,0,17,0,43,209,190,246,152,132,136,182,17,27,
143,187,227,238,251,27,32,27,0,7,0,224,171,3,57,220,122,244,100,11,48,27,0,9,0,130,0,9,103,217,122,244,
100,11,48,27,0,7,0,0,76,169,57,220,122,244,100,11,0,27,0,8,255,181,40,38,218,220,122,244,100,11,48,27,
0,7,0,0,76,169,57,220,122,244,100,11,0,27,0,13,0,139,246,15,130,11,121,123,113,109,
0};
static const spacelink_packet spacelink_tc_decoder_positive_window_200_0_stages[] = {
{"cltu_data", 1232, spacelink_tc_decoder_positive_window_200_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_positive_window_200_0_out_data[] = {
207,244,216,65,90,36,221,235,220,64,39,19,224,
0};
static const spacelink_packet spacelink_tc_decoder_positive_window_200_0_out[] = {
{"", 96, spacelink_tc_decoder_positive_window_200_0_out_data + 0},
{"", 8, spacelink_tc_decoder_positive_window_200_0_out_data + 12},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_POSITIVE_WINDOW_200_CASES 1
static const spacelink_case spacelink_tc_decoder_positive_window_200[1] = {
{"window_and_lockout", spacelink_tc_decoder_positive_window_200_0_in, spacelink_tc_decoder_positive_window_200_0_stages, spacelink_tc_decoder_positive_window_200_0_out,
 "[{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000800\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000001\"},{\"frame\":\"ahead\",\"vcid\":0,\"clcw\":\"01000801\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002801\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01002a01\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01002c01\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000601\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002601\"},{\"frame\":\"executed\",\"vcid\":0,\"clcw\":\"01000001\"},{\"frame\":\"lockout\",\"vcid\":0,\"clcw\":\"01002001\"}]"},
};
#endif
