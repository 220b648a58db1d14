/* Reference vectors for: spacelink hdl tc_decoder --max-frame-length 32 */
#ifndef SPACELINK_TC_DECODER_MAX_FRAME_LENGTH_32_H
#define SPACELINK_TC_DECODER_MAX_FRAME_LENGTH_32_H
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

static const uint8_t spacelink_tc_decoder_max_frame_length_32_0_in_data[] = {
235,144,223,34,158,64,104,232,35,18,50,129,198,102,122,26,204,78,203,65,130,126,0,73,186,92,181,105,166,80,200,215,
85,50,197,197,197,197,197,197,197,121,235,144,223,85,85,85,85,85,85,212,197,197,197,197,197,197,197,121,235,144,223,34,
158,69,104,247,100,84,137,23,241,85,85,85,85,196,197,197,197,197,197,197,197,121,235,144,255,57,158,90,104,233,6,166,
245,108,85,85,85,85,85,188,197,197,197,197,197,197,197,121,235,144,223,34,158,122,104,41,198,178,53,172,73,239,97,241,
158,96,200,0,146,104,123,110,142,248,2,7,45,166,28,248,20,146,56,70,144,32,162,85,85,22,197,197,197,197,197,197,
197,121,235,144,255,34,158,86,104,44,50,220,100,37,114,232,38,197,85,160,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_max_frame_length_32_0_in[] = {
{"", 1504, spacelink_tc_decoder_max_frame_length_32_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_max_frame_length_32_0_stages_data[] = {
32,27,0,26,0,1,37,199,237,79,73,219,43,146,195,129,208,214,187,231,244,119,174,75,54,20,239,129,32,108,203,15,
61,188,83,32,27,0,31,0,30,98,124,123,120,122,244,100,11,0,0,0,0,0,0,0,0,0,220,122,244,100,11,32,
27,0,32,0,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,192,29,92,
38,105,0,27,0,12,0,197,52,145,73,251,199,135,244,11,
0};
static const spacelink_packet spacelink_tc_decoder_max_frame_length_32_0_stages[] = {
{"cltu_data", 896, spacelink_tc_decoder_max_frame_length_32_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_max_frame_length_32_0_out_data[] = {
197,52,145,73,251,199,
0};
static const spacelink_packet spacelink_tc_decoder_max_frame_length_32_0_out[] = {
{"", 48, spacelink_tc_decoder_max_frame_length_32_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_MAX_FRAME_LENGTH_32_CASES 1
static const spacelink_case spacelink_tc_decoder_max_frame_length_32[1] = {
{"wrong_fecf_and_lengths", spacelink_tc_decoder_max_frame_length_32_0_in, spacelink_tc_decoder_max_frame_length_32_0_stages, spacelink_tc_decoder_max_frame_length_32_0_out,
 "[{\"frame\":\"fecf\",\"vcid\":null,\"clcw\":\"01000000\"},{\"frame\":\"truncated\",\"vcid\":null,\"clcw\":\"01000000\"},{\"frame\":\"truncated\",\"vcid\":null,\"clcw\":\"01000000\"},{\"frame\":\"length\",\"vcid\":null,\"clcw\":\"01000000\"},{\"frame\":\"length\",\"vcid\":null,\"clcw\":\"01000000\"},{\"frame\":\"accepted\",\"vcid\":0,\"clcw\":\"01000001\"}]"},
};
#endif
