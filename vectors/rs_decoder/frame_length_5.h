/* Reference vectors for: spacelink hdl rs_decoder --frame-length 5 */
#ifndef SPACELINK_RS_DECODER_FRAME_LENGTH_5_H
#define SPACELINK_RS_DECODER_FRAME_LENGTH_5_H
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

static const uint8_t spacelink_rs_decoder_frame_length_5_0_in_data[] = {
106,136,102,164,194,120,159,130,176,50,255,102,172,182,26,61,49,78,239,161,204,165,190,85,235,224,213,254,27,229,69,174,
204,95,147,212,186,56,147,171,31,179,82,173,255,104,117,121,203,178,77,91,177,226,83,171,137,110,72,38,72,10,122,230,
156,61,49,78,239,161,68,5,57,133,188,229,132,53,31,42,211,22,236,248,20,229,132,53,31,42,68,5,57,133,188,61,
49,78,239,161,72,10,122,230,156,171,137,110,72,38,77,91,177,226,83,104,117,121,203,178,31,179,82,173,255,212,186,56,
147,171,69,174,204,95,147,224,213,254,27,229,204,165,190,85,235,61,49,78,239,161,255,102,172,182,26,120,159,130,176,50,
106,136,102,164,194,26,97,115,88,148,21,2,235,13,203,191,245,5,215,95,205,21,201,195,166,1,112,206,87,197,227,19,
5,79,253,209,76,22,212,152,245,85,36,101,80,128,127,98,23,221,90,18,243,89,14,223,41,82,228,99,170,127,47,52,
113,146,206,128,136,244,180,208,123,80,148,83,94,153,131,114,252,21,16,192,106,244,10,18,57,216,249,21,140,35,140,161,
55,230,183,114,143,208,253,195,157,78,206,128,136,244,52,19,89,217,221,211,41,82,93,149,90,79,98,176,243,7,208,14,
143,49,245,60,23,89,113,95,83,132,206,152,173,209,94,79,157,243,117,187,112,124,143,93,253,77,203,191,141,135,215,89,
174,185,235,13,219,79,97,115,58,205,
0};
static const spacelink_packet spacelink_rs_decoder_frame_length_5_0_in[] = {
{"", 1320, spacelink_rs_decoder_frame_length_5_0_in_data + 0},
{"", 1320, spacelink_rs_decoder_frame_length_5_0_in_data + 165},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_frame_length_5_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_frame_length_5_0_out_data[] = {
106,136,102,164,194,26,97,115,211,205,
0};
static const spacelink_packet spacelink_rs_decoder_frame_length_5_0_out[] = {
{"", 40, spacelink_rs_decoder_frame_length_5_0_out_data + 0},
{"", 40, spacelink_rs_decoder_frame_length_5_0_out_data + 5},
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_frame_length_5_1_in_data[] = {
78,111,38,150,81,1,72,40,151,149,237,198,170,232,203,71,203,20,111,56,145,16,187,120,79,136,105,95,103,11,119,131,
60,248,173,157,148,179,20,255,149,175,245,143,192,56,176,39,223,181,199,255,59,220,61,142,247,102,96,26,79,11,199,118,
169,90,203,20,111,56,47,201,195,192,241,0,157,163,205,159,118,191,78,247,143,189,157,163,205,159,149,201,195,192,241,158,
203,20,111,56,56,11,199,118,169,248,247,102,96,26,97,255,59,220,61,193,176,39,223,181,239,175,245,143,192,28,148,179,
20,255,16,131,60,248,173,95,105,95,103,11,93,16,187,120,79,8,203,20,111,56,204,198,170,232,203,226,72,40,151,149,
186,111,38,150,81,93,195,63,212,29,69,84,187,150,197,151,18,5,246,158,52,134,212,93,17,57,25,173,106,56,56,102,
225,67,180,42,210,111,203,212,228,176,112,178,152,248,116,228,181,42,154,154,45,249,250,187,181,36,124,75,239,57,242,73,
215,112,49,15,60,38,251,134,212,93,17,18,229,97,208,118,65,226,202,3,217,4,109,73,223,18,52,226,202,3,217,65,
229,97,208,118,25,134,212,93,17,212,49,15,60,38,165,57,242,73,215,75,181,36,124,75,48,154,45,249,250,140,116,228,
181,42,139,176,112,178,152,166,210,111,203,212,104,102,225,67,180,4,25,173,106,56,210,134,212,93,17,107,18,5,246,158,
144,84,187,150,197,10,195,63,212,29,
0};
static const spacelink_packet spacelink_rs_decoder_frame_length_5_1_in[] = {
{"", 1320, spacelink_rs_decoder_frame_length_5_1_in_data + 0},
{"", 1320, spacelink_rs_decoder_frame_length_5_1_in_data + 165},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_frame_length_5_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_frame_length_5_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_rs_decoder_frame_length_5_1_out[] = {
{"", 40, spacelink_rs_decoder_frame_length_5_1_out_data + 0},
{"", 40, spacelink_rs_decoder_frame_length_5_1_out_data + 5},
{NULL, 0, NULL}};

#define SPACELINK_RS_DECODER_FRAME_LENGTH_5_CASES 2
static const spacelink_case spacelink_rs_decoder_frame_length_5[2] = {
{"no_errors_and_the_most", spacelink_rs_decoder_frame_length_5_0_in, spacelink_rs_decoder_frame_length_5_0_stages, spacelink_rs_decoder_frame_length_5_0_out,
 "[{\"uncorrectable\":false,\"corrections\":0},{\"uncorrectable\":false,\"corrections\":80}]"},
{"error_in_the_fill", spacelink_rs_decoder_frame_length_5_1_in, spacelink_rs_decoder_frame_length_5_1_stages, spacelink_rs_decoder_frame_length_5_1_out,
 "[{\"uncorrectable\":true,\"corrections\":0},{\"uncorrectable\":true,\"corrections\":0}]"},
};
#endif
