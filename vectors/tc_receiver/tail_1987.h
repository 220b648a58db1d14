/* Reference vectors for: spacelink hdl tc_receiver --tail 1987 */
#ifndef SPACELINK_TC_RECEIVER_TAIL_1987_H
#define SPACELINK_TC_RECEIVER_TAIL_1987_H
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

static const uint8_t spacelink_tc_receiver_tail_1987_0_in_data[] = {
235,144,127,233,37,79,90,131,93,176,41,231,236,117,72,251,187,8,85,85,85,85,85,85,85,85,235,144,68,74,178,13,
74,94,180,94,175,155,250,88,226,191,254,28,72,149,29,147,110,169,174,194,85,85,85,85,85,85,85,85,235,144,63,142,
22,227,173,51,203,84,162,74,206,113,234,243,239,96,88,71,18,180,21,17,62,80,28,50,213,32,54,85,83,118,85,85,
85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_tail_1987_0_in[] = {
{"", 816, spacelink_tc_receiver_tail_1987_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_tail_1987_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_tail_1987_0_out_data[] = {
128,208,187,21,50,106,91,220,139,101,90,233,202,229,187,115,44,87,34,183,178,90,247,115,119,67,142,160,64,85,79,59,
213,7,224,192,183,136,185,197,218,205,87,38,71,94,75,194,177,80,135,64,28,174,191,112,222,245,56,70,234,109,135,
0};
static const spacelink_packet spacelink_tc_receiver_tail_1987_0_out[] = {
{"", 112, spacelink_tc_receiver_tail_1987_0_out_data + 0},
{"", 168, spacelink_tc_receiver_tail_1987_0_out_data + 14},
{"", 224, spacelink_tc_receiver_tail_1987_0_out_data + 35},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_tail_1987_1_in_data[] = {
235,144,163,75,235,36,44,34,32,38,15,19,47,105,151,247,216,124,85,85,85,85,85,85,85,87,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,235,144,143,221,91,46,116,174,160,120,29,15,173,146,251,94,101,42,85,85,85,85,
85,85,85,93,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_tail_1987_1_in[] = {
{"", 672, spacelink_tc_receiver_tail_1987_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_tail_1987_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_tail_1987_1_out_data[] = {
92,114,117,126,68,203,38,250,127,166,70,54,198,134,93,149,7,253,238,251,27,112,228,197,116,28,71,166,232,99,36,189,
90,111,59,93,149,7,253,238,251,26,
0};
static const spacelink_packet spacelink_tc_receiver_tail_1987_1_out[] = {
{"", 168, spacelink_tc_receiver_tail_1987_1_out_data + 0},
{"", 168, spacelink_tc_receiver_tail_1987_1_out_data + 21},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_TAIL_1987_CASES 2
static const spacelink_case spacelink_tc_receiver_tail_1987[2] = {
{"back_to_back", spacelink_tc_receiver_tail_1987_0_in, spacelink_tc_receiver_tail_1987_0_stages, spacelink_tc_receiver_tail_1987_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":208,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":480,\"inverted\":false,\"octets\":28,\"corrected\":0,\"end\":\"tail\"}]"},
{"tail_with_1_errors", spacelink_tc_receiver_tail_1987_1_in, spacelink_tc_receiver_tail_1987_1_stages, spacelink_tc_receiver_tail_1987_1_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":21,\"corrected\":1,\"end\":\"tail\"},{\"position\":336,\"inverted\":false,\"octets\":21,\"corrected\":1,\"end\":\"tail\"}]"},
};
#endif
