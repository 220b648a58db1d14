/* Reference vectors for: spacelink hdl rs_encoder --frame-length 100 */
#ifndef SPACELINK_RS_ENCODER_FRAME_LENGTH_100_H
#define SPACELINK_RS_ENCODER_FRAME_LENGTH_100_H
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

static const uint8_t spacelink_rs_encoder_frame_length_100_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,
0};
static const spacelink_packet spacelink_rs_encoder_frame_length_100_0_in[] = {
{"", 800, spacelink_rs_encoder_frame_length_100_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_encoder_frame_length_100_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_encoder_frame_length_100_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,116,152,244,136,4,118,67,141,102,132,169,184,252,35,14,114,129,113,132,45,237,46,27,1,250,242,116,55,
13,125,30,150,188,179,113,26,226,136,169,144,82,65,128,230,156,212,213,78,181,202,127,160,21,38,132,135,232,72,54,80,
78,72,57,216,119,25,5,181,152,212,231,247,150,94,203,206,229,251,6,249,203,149,242,159,87,252,182,49,46,65,199,173,
57,226,162,197,193,131,114,215,252,237,215,29,73,44,185,194,50,68,180,207,22,218,237,171,126,99,199,84,137,241,211,110,
97,215,127,209,2,162,234,36,9,42,222,71,222,52,167,156,46,236,122,149,117,40,50,230,252,254,250,16,209,172,227,173,
255,70,168,218,
0};
static const spacelink_packet spacelink_rs_encoder_frame_length_100_0_out[] = {
{"", 2080, spacelink_rs_encoder_frame_length_100_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_ENCODER_FRAME_LENGTH_100_CASES 1
static const spacelink_case spacelink_rs_encoder_frame_length_100[1] = {
{"counting", spacelink_rs_encoder_frame_length_100_0_in, spacelink_rs_encoder_frame_length_100_0_stages, spacelink_rs_encoder_frame_length_100_0_out,
 "[{\"length_error\":false}]"},
};
#endif
