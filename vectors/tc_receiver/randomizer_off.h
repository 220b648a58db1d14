/* Reference vectors for: spacelink hdl tc_receiver --randomizer off */
#ifndef SPACELINK_TC_RECEIVER_RANDOMIZER_OFF_H
#define SPACELINK_TC_RECEIVER_RANDOMIZER_OFF_H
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

static const uint8_t spacelink_tc_receiver_randomizer_off_0_in_data[] = {
235,144,48,27,0,7,0,0,76,164,169,85,85,85,85,85,85,122,197,197,197,197,197,197,197,121,85,235,144,48,27,0,
9,0,130,0,84,0,246,240,85,85,85,85,214,197,197,197,197,197,197,197,121,85,235,144,48,27,0,9,0,130,0,84,
16,228,193,85,85,85,85,62,197,197,197,197,197,197,197,121,85,235,144,48,27,4,9,0,130,0,232,0,240,81,85,85,
85,85,170,197,197,197,197,197,197,197,121,85,235,144,48,27,4,9,0,130,0,232,16,226,96,85,85,85,85,66,197,197,
197,197,197,197,197,121,85,235,144,0,27,0,7,255,1,112,232,251,85,85,85,85,85,85,92,197,197,197,197,197,197,197,
121,85,235,144,0,27,0,8,0,1,2,18,190,88,85,85,85,85,85,12,197,197,197,197,197,197,197,121,85,235,144,0,
27,0,9,1,1,2,10,3,242,147,85,85,85,85,92,197,197,197,197,197,197,197,121,85,235,144,0,27,0,10,2,1,
2,34,3,4,60,235,85,85,85,68,197,197,197,197,197,197,197,121,85,235,144,0,27,0,14,6,1,2,66,3,4,5,
6,7,8,20,18,187,85,85,85,85,85,85,62,197,197,197,197,197,197,197,121,85,235,144,0,27,0,15,7,1,2,90,
3,4,5,6,7,8,9,142,207,144,85,85,85,85,85,174,197,197,197,197,197,197,197,121,85,235,144,0,27,0,17,0,
192,16,20,0,192,0,0,3,46,175,158,138,6,159,113,85,85,85,72,197,197,197,197,197,197,197,121,85,235,144,0,27,
0,18,0,193,16,28,0,255,255,0,4,1,2,226,3,17,130,141,128,85,85,240,197,197,197,197,197,197,197,121,85,235,
144,0,27,0,18,0,193,17,150,4,192,0,0,4,1,2,244,3,114,23,141,128,85,85,0,197,197,197,197,197,197,197,
121,85,235,144,32,27,0,7,0,225,187,56,34,85,85,85,85,85,85,162,197,197,197,197,197,197,197,121,85,235,144,32,
27,0,17,0,192,16,224,0,192,0,0,3,46,175,158,138,6,217,101,85,85,85,44,197,197,197,197,197,197,197,121,85,
0};
static const spacelink_packet spacelink_tc_receiver_randomizer_off_0_in[] = {
{"", 3840, spacelink_tc_receiver_randomizer_off_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_randomizer_off_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_randomizer_off_0_out_data[] = {
48,27,0,7,0,0,76,169,85,85,85,85,85,85,48,27,0,9,0,130,0,0,246,240,85,85,85,85,48,27,0,9,
0,130,0,16,228,193,85,85,85,85,48,27,4,9,0,130,0,0,240,81,85,85,85,85,48,27,4,9,0,130,0,16,
226,96,85,85,85,85,0,27,0,7,255,1,112,251,85,85,85,85,85,85,0,27,0,8,0,1,2,190,88,85,85,85,
85,85,0,27,0,9,1,1,2,3,242,147,85,85,85,85,0,27,0,10,2,1,2,3,4,60,235,85,85,85,0,27,
0,14,6,1,2,3,4,5,6,7,8,20,187,85,85,85,85,85,85,0,27,0,15,7,1,2,3,4,5,6,7,8,
9,207,144,85,85,85,85,85,0,27,0,17,0,192,16,0,192,0,0,3,46,175,138,6,159,113,85,85,85,0,27,0,
18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,85,85,0,27,0,18,0,193,17,4,192,0,0,4,1,2,
3,114,23,141,128,85,85,32,27,0,7,0,225,187,34,85,85,85,85,85,85,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,85,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_randomizer_off_0_out[] = {
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 0},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 14},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 28},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 42},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 56},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 70},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 84},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 98},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 112},
{"", 168, spacelink_tc_receiver_randomizer_off_0_out_data + 126},
{"", 168, spacelink_tc_receiver_randomizer_off_0_out_data + 147},
{"", 168, spacelink_tc_receiver_randomizer_off_0_out_data + 168},
{"", 168, spacelink_tc_receiver_randomizer_off_0_out_data + 189},
{"", 168, spacelink_tc_receiver_randomizer_off_0_out_data + 210},
{"", 112, spacelink_tc_receiver_randomizer_off_0_out_data + 231},
{"", 168, spacelink_tc_receiver_randomizer_off_0_out_data + 245},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_RANDOMIZER_OFF_CASES 1
static const spacelink_case spacelink_tc_receiver_randomizer_off[1] = {
{"annex_f", spacelink_tc_receiver_randomizer_off_0_in, spacelink_tc_receiver_randomizer_off_0_stages, spacelink_tc_receiver_randomizer_off_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":216,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":432,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":648,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":864,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1080,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1296,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1512,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1728,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1944,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":2224,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":2504,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":2784,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":3064,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":3344,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":3560,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"}]"},
};
#endif
