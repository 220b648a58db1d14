/* Reference vectors for: spacelink hdl tc_decoder --vcid 1,42 */
#ifndef SPACELINK_TC_DECODER_VCID_1_42_H
#define SPACELINK_TC_DECODER_VCID_1_42_H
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

static const uint8_t spacelink_tc_decoder_vcid_1_42_0_in_data[] = {
235,144,223,34,54,82,104,144,189,86,186,137,85,85,85,85,85,148,197,197,197,197,197,197,197,121,235,144,223,34,54,82,
104,5,42,208,174,201,85,85,85,85,85,198,197,197,197,197,197,197,197,121,235,144,255,34,54,72,106,43,36,14,214,74,
161,178,77,2,153,70,43,76,3,183,178,85,85,130,197,197,197,197,197,197,197,121,235,144,255,34,54,93,105,138,101,218,
145,85,85,85,85,85,85,12,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_decoder_vcid_1_42_0_in[] = {
{"", 896, spacelink_tc_decoder_vcid_1_42_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_vcid_1_42_0_stages_data[] = {
32,27,168,8,0,121,187,79,229,220,122,244,100,11,32,27,168,8,0,236,44,91,165,220,122,244,100,11,0,27,168,18,
2,194,34,35,38,40,157,236,51,199,35,140,81,31,9,251,27,0,27,168,7,1,99,99,100,57,220,122,244,100,11,
0};
static const spacelink_packet spacelink_tc_decoder_vcid_1_42_0_stages[] = {
{"cltu_data", 504, spacelink_tc_decoder_vcid_1_42_0_stages_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_decoder_vcid_1_42_0_out_data[] = {
121,187,236,44,
0};
static const spacelink_packet spacelink_tc_decoder_vcid_1_42_0_out[] = {
{"", 16, spacelink_tc_decoder_vcid_1_42_0_out_data + 0},
{"", 16, spacelink_tc_decoder_vcid_1_42_0_out_data + 2},
{NULL, 0, NULL}};

#define SPACELINK_TC_DECODER_VCID_1_42_CASES 1
static const spacelink_case spacelink_tc_decoder_vcid_1_42[1] = {
{"random_traffic", spacelink_tc_decoder_vcid_1_42_0_in, spacelink_tc_decoder_vcid_1_42_0_stages, spacelink_tc_decoder_vcid_1_42_0_out,
 "[{\"frame\":\"accepted\",\"vcid\":42,\"clcw\":\"01a80200\"},{\"frame\":\"accepted\",\"vcid\":42,\"clcw\":\"01a80400\"},{\"frame\":\"ahead\",\"vcid\":42,\"clcw\":\"01a80c00\"},{\"frame\":\"ahead\",\"vcid\":42,\"clcw\":\"01a80c00\"}]"},
};
#endif
