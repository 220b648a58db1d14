/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --marker 034776C7272895B0 */
#ifndef SPACELINK_TM_TRANSMITTER_MARKER_034776C7272895B0_H
#define SPACELINK_TM_TRANSMITTER_MARKER_034776C7272895B0_H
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

static const uint8_t spacelink_tm_transmitter_marker_034776C7272895B0_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_marker_034776C7272895B0_0_in[] = {
{"", 256, spacelink_tm_transmitter_marker_034776C7272895B0_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_marker_034776C7272895B0_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
3,71,118,199,39,40,149,176,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,
18,9,235,147,136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,
50,188,143,128,4,2,255,153,
0};
static const spacelink_packet spacelink_tm_transmitter_marker_034776C7272895B0_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_marker_034776C7272895B0_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_marker_034776C7272895B0_0_stages_data + 64},
{"cadu", 576, spacelink_tm_transmitter_marker_034776C7272895B0_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_marker_034776C7272895B0_0_out_data[] = {
85,88,35,20,233,90,7,120,209,34,17,251,101,205,188,116,60,26,72,206,245,241,90,131,244,159,15,122,127,234,49,38,
91,204,109,92,2,105,100,253,66,154,38,85,51,189,157,141,210,3,87,188,86,122,212,91,189,33,65,242,142,228,59,56,
54,151,212,121,47,237,40,72,135,22,158,50,252,248,195,98,107,172,7,90,151,225,163,160,140,102,166,114,156,146,36,26,
32,215,200,197,227,206,26,57,85,109,193,216,97,225,110,21,94,154,19,110,81,240,115,43,134,49,241,222,216,208,186,215,
51,22,246,16,209,144,44,249,85,110,146,91,125,218,159,169,
0};
static const spacelink_packet spacelink_tm_transmitter_marker_034776C7272895B0_0_out[] = {
{"", 1152, spacelink_tm_transmitter_marker_034776C7272895B0_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_MARKER_034776C7272895B0_CASES 1
static const spacelink_case spacelink_tm_transmitter_marker_034776C7272895B0[1] = {
{"counting", spacelink_tm_transmitter_marker_034776C7272895B0_0_in, spacelink_tm_transmitter_marker_034776C7272895B0_0_stages, spacelink_tm_transmitter_marker_034776C7272895B0_0_out,
 "[{\"length_error\":false}]"},
};
#endif
