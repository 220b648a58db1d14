/* Reference vectors for: spacelink hdl rs_encoder --frame-length 5 */
#ifndef SPACELINK_RS_ENCODER_FRAME_LENGTH_5_H
#define SPACELINK_RS_ENCODER_FRAME_LENGTH_5_H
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

static const uint8_t spacelink_rs_encoder_frame_length_5_0_in_data[] = {
0,1,2,3,4,
0};
static const spacelink_packet spacelink_rs_encoder_frame_length_5_0_in[] = {
{"", 40, spacelink_rs_encoder_frame_length_5_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_encoder_frame_length_5_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_encoder_frame_length_5_0_out_data[] = {
0,1,2,3,4,0,102,171,205,86,0,8,24,16,49,0,39,104,79,209,0,242,23,229,46,0,131,133,6,10,0,65,
195,130,135,0,27,45,54,91,0,139,157,22,59,0,40,120,80,240,0,230,42,204,84,0,31,33,62,67,0,173,247,90,
238,0,39,104,79,209,0,89,234,179,212,0,200,88,144,176,0,121,138,243,21,0,200,88,144,176,0,89,234,179,212,0,
39,104,79,209,0,173,247,90,238,0,31,33,62,67,0,230,42,204,84,0,40,120,80,240,0,139,157,22,59,0,27,45,
54,91,0,65,195,130,135,0,131,133,6,10,0,242,23,229,46,0,39,104,79,209,0,8,24,16,49,0,102,171,205,86,
0,1,2,3,4,
0};
static const spacelink_packet spacelink_rs_encoder_frame_length_5_0_out[] = {
{"", 1320, spacelink_rs_encoder_frame_length_5_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_ENCODER_FRAME_LENGTH_5_CASES 1
static const spacelink_case spacelink_rs_encoder_frame_length_5[1] = {
{"counting", spacelink_rs_encoder_frame_length_5_0_in, spacelink_rs_encoder_frame_length_5_0_stages, spacelink_rs_encoder_frame_length_5_0_out,
 "[{\"length_error\":false}]"},
};
#endif
