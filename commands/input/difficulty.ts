import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
} from 'discord.js';
import { GRADES, type Grade } from '../../src/puzzle/puzzle.ts';

export const DIFFICULTY_OPTION: APIApplicationCommandBasicOption = {
  type: ApplicationCommandOptionType.String,
  name: 'difficulty',
  description: 'How hard. None needs guessing',
  choices: GRADES.map((grade) => ({ name: grade, value: grade })),
};

export const gradeIn = ({ options }: ChatInputCommandInteraction): Grade | undefined =>
  GRADES.find((grade) => grade === options.getString('difficulty'));
