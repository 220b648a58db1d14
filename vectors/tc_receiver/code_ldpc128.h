/* Reference vectors for: spacelink hdl tc_receiver --code ldpc128 --iterations 6 */
#ifndef SPACELINK_TC_RECEIVER_CODE_LDPC128_H
#define SPACELINK_TC_RECEIVER_CODE_LDPC128_H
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

static const uint8_t spacelink_tc_receiver_code_ldpc128_0_in_data[] = {
224,224,224,224,224,224,32,32,224,32,224,224,224,32,32,32,224,32,32,32,224,32,32,224,32,32,224,224,224,32,32,32,
224,224,32,224,224,32,32,32,224,224,32,224,32,224,224,224,32,224,224,32,224,32,224,32,32,224,32,32,224,224,224,224,
224,32,32,32,32,32,32,32,32,32,32,224,32,224,224,32,224,224,32,224,224,32,224,32,224,32,224,224,32,32,32,32,
224,32,224,32,32,224,32,224,32,224,224,224,224,224,32,32,224,32,224,32,32,32,224,32,224,224,32,224,32,224,224,32,
32,32,224,224,32,32,32,32,32,224,224,224,32,224,32,224,32,224,224,224,224,32,32,32,32,32,224,32,224,32,224,32,
224,32,32,32,32,224,32,32,224,32,224,224,32,32,32,32,32,32,32,32,224,32,32,224,32,224,32,32,32,32,224,224,
32,32,32,32,32,32,224,224,32,224,32,32,32,224,224,224,32,224,224,224,32,224,224,32,224,224,32,32,32,224,224,224,
32,32,224,32,32,224,224,224,32,32,224,32,224,32,32,32,224,32,32,224,32,224,32,224,224,32,224,224,32,32,32,32,
32,224,224,224,32,224,32,32,32,224,32,224,224,224,32,32,224,224,32,32,32,224,32,32,224,32,224,224,32,32,224,224,
224,32,224,32,32,32,224,32,32,32,32,32,224,224,32,32,224,32,224,224,224,224,32,224,224,32,32,32,32,224,224,32,
32,224,224,224,224,224,224,32,32,224,224,32,32,32,32,224,32,32,224,32,32,224,224,224,32,32,224,224,224,224,32,224,
32,32,32,224,224,224,32,224,224,224,224,32,32,32,224,224,32,224,32,224,224,32,32,224,224,32,32,224,224,32,32,224,
0};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_0_in[] = {
{"", 3072, spacelink_tc_receiver_code_ldpc128_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_code_ldpc128_0_out_data[] = {
128,208,187,21,50,106,91,220,139,101,90,233,202,229,187,115,
0};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_0_out[] = {
{"", 64, spacelink_tc_receiver_code_ldpc128_0_out_data + 0},
{"", 64, spacelink_tc_receiver_code_ldpc128_0_out_data + 8},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_code_ldpc128_1_in_data[] = {
224,224,32,224,224,224,32,32,224,32,224,32,224,32,32,32,224,32,32,32,224,32,32,224,32,32,224,224,224,224,32,224,
224,224,32,224,224,32,32,32,224,224,32,32,32,224,224,224,224,224,224,32,32,32,224,32,32,224,32,32,224,32,224,224,
32,32,224,32,224,224,32,32,224,32,32,224,32,32,32,224,32,224,32,32,32,32,224,224,32,32,32,224,32,32,224,32,
32,32,224,32,32,224,32,224,32,224,32,32,224,224,32,32,32,32,32,32,224,224,224,32,32,224,224,224,224,32,32,224,
224,32,32,32,224,224,32,224,224,32,224,32,32,32,224,32,32,32,224,32,32,32,224,224,32,32,32,224,32,224,32,224,
32,224,224,224,224,32,224,32,32,224,32,32,32,32,224,224,224,32,224,32,224,224,224,224,224,32,32,224,224,224,224,32,
224,32,224,224,224,224,224,224,224,32,32,32,224,224,224,224,32,32,32,32,32,32,32,224,32,224,224,32,32,224,224,224,
32,32,32,224,32,224,224,224,32,32,32,224,224,224,224,32,224,224,224,224,224,224,32,224,32,224,32,32,224,32,224,224,
224,224,224,224,224,32,224,32,224,32,224,224,224,32,32,32,32,32,224,224,32,32,32,32,32,32,224,32,224,224,32,32,
224,32,224,32,32,224,32,32,32,32,32,224,32,32,224,224,224,224,32,32,224,32,32,32,32,32,32,224,224,32,32,224,
224,224,224,224,32,224,32,32,32,32,224,32,224,224,224,224,224,32,224,224,224,224,32,32,32,224,32,32,224,32,32,32,
32,32,32,32,224,224,32,224,224,32,224,32,32,32,32,224,32,224,224,32,32,32,224,224,32,32,32,32,32,224,224,32,
224,224,32,224,32,224,
0};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_1_in[] = {
{"", 3120, spacelink_tc_receiver_code_ldpc128_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_code_ldpc128_1_out_data[] = {
44,87,34,183,178,90,247,115,
0};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_1_out[] = {
{"", 64, spacelink_tc_receiver_code_ldpc128_1_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_code_ldpc128_2_in_data[] = {
234,39,221,24,205,19,228,42,233,188,214,237,220,235,221,36,47,208,32,225,226,230,24,53,32,232,16,52,9,2,4,239,
0,248,13,205,218,215,18,12,45,186,237,31,211,226,38,36,21,222,215,32,232,35,192,235,225,6,217,251,32,227,41,210,
55,68,219,2,37,247,224,201,11,224,19,224,41,222,250,233,59,219,39,24,4,218,192,31,1,249,53,0,3,70,235,198,
17,21,25,242,76,240,37,208,13,233,24,215,57,35,25,234,61,220,70,5,214,1,45,212,24,224,209,32,201,202,231,246,
44,31,39,248,23,29,164,26,219,236,49,54,250,21,232,33,45,12,20,219,53,238,53,233,247,52,40,58,224,248,50,194,
207,227,190,36,221,215,201,1,47,7,233,219,64,44,32,37,17,4,247,212,44,47,225,199,229,12,35,23,31,49,48,229,
16,251,238,247,243,226,251,223,250,
0};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_2_in[] = {
{"", 1608, spacelink_tc_receiver_code_ldpc128_2_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_code_ldpc128_2_out_data[] = {
174,74,199,143,53,140,37,15,
0};
static const spacelink_packet spacelink_tc_receiver_code_ldpc128_2_out[] = {
{"", 64, spacelink_tc_receiver_code_ldpc128_2_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_CODE_LDPC128_CASES 3
static const spacelink_case spacelink_tc_receiver_code_ldpc128[3] = {
{"back_to_back", spacelink_tc_receiver_code_ldpc128_0_in, spacelink_tc_receiver_code_ldpc128_0_stages, spacelink_tc_receiver_code_ldpc128_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":8,\"corrected\":0,\"end\":\"rejected\"},{\"position\":192,\"inverted\":true,\"octets\":8,\"corrected\":0,\"end\":\"inactive\"}]"},
{"start_with_8_and_9_errors", spacelink_tc_receiver_code_ldpc128_1_in, spacelink_tc_receiver_code_ldpc128_1_stages, spacelink_tc_receiver_code_ldpc128_1_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":8,\"corrected\":0,\"end\":\"rejected\"}]"},
{"noise_at_4_db", spacelink_tc_receiver_code_ldpc128_2_in, spacelink_tc_receiver_code_ldpc128_2_stages, spacelink_tc_receiver_code_ldpc128_2_out,
 "[{\"position\":9,\"inverted\":false,\"octets\":8,\"corrected\":1,\"end\":\"inactive\"}]"},
};
#endif
